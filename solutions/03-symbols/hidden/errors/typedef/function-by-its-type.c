// extensions: typedef
typedef void action(void);
int quit;
void f(void) { action quit; } // error: different-kind
