int x/*1*/;
int f(int x/*2*/), g(int x/*3*/), *p = &x/*1*/;
