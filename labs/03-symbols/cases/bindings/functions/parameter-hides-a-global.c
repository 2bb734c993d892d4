int n/*1*/;
int twice(int n/*2*/) { return n/*2*/ + n/*2*/; }
int *after = &n/*1*/;
