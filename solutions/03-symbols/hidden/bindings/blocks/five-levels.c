int d/*0*/;
void f(int d/*1*/) {
  while (d/*1*/) {
    int d/*2*/ = 2;
    { { int d/*3*/ = 3; { int d/*4*/ = 4; d/*4*/++; } d/*3*/++; } d/*2*/++; }
    break;
  }
  d/*1*/++;
}
void g(void) { d/*0*/++; }
