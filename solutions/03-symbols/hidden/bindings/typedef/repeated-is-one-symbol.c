// extensions: typedef
typedef char byte/*1*/;
typedef byte/*1*/ byte/*1*/;
void f(void) { typedef byte/*1*/ *byte/*2*/; byte/*2*/ p; }
