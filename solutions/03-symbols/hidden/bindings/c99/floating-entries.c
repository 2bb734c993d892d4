// extensions: floating, c99
double scale/*1*/;
double f(void) { return (double[]){ 0.5, scale/*1*/ }[1]; }
