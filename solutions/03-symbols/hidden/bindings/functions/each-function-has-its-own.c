int inc(int v/*1*/) { int r/*1*/ = v/*1*/ + 1; return r/*1*/; }
int dec(int v/*2*/) { int r/*2*/ = v/*2*/ - 1; return r/*2*/; }
