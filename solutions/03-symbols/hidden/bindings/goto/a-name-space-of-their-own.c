// extensions: goto
int x/*1*/(int x/*2*/) {
  struct x/*3*/ { int x/*4*/; };
  x/*5*/: if (x/*2*/--) goto x/*5*/;
  return x/*2*/;
}
