int v/*1*/;
void f(void) {
  if (v/*1*/) { int v/*2*/ = 1; v/*2*/++; }
  else if (v/*1*/ > 1) v/*1*/--;
  else { int v/*3*/ = 2; v/*3*/++; }
}
