// extensions: storage
int f(void) { extern int late/*1*/; extern int late/*1*/; return late/*1*/; }
int late/*1*/ = 4;
