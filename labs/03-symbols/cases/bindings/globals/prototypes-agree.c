int f/*1*/();
int f/*1*/(int);
