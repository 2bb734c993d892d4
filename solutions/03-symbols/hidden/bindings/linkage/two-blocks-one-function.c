int a(void) { int shared/*1*/(void); return shared/*1*/(); }
int b(void) { int shared/*1*/(void), shared/*1*/(void); return shared/*1*/(); }
int shared/*1*/(void) { return 0; }
