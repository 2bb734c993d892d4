// extensions: storage
int f(void) { static int calls/*1*/; return calls/*1*/++; }
int g(void) { static int calls/*2*/; return calls/*2*/++; }
int calls/*3*/;
