char size/*1*/;
struct box { int size/*2*/; char data[sizeof size/*1*/]; } box;
int f(void) { return box.size + size/*1*/; }
