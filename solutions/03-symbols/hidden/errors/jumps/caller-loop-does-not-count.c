void leave(void);
void f(void) { for (;;) leave(); }
void leave(void) { break; } // error: stray-break
