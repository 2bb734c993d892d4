int f/*1*/(int f/*2*/) { return f/*2*/; }
int g(void) { return f/*1*/(1); }
