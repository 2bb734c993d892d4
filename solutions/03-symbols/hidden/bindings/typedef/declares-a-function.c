// extensions: typedef
typedef int action(void);
typedef action task;
void f(void) { task run/*1*/; run/*1*/(); }
int run/*1*/(void) { return 0; }
