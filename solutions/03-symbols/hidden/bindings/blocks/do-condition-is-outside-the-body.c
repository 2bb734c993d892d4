void f(int more/*1*/) {
  do {
    int more/*2*/ = 0;
    if (more/*2*/) continue;
  } while (more/*1*/--);
}
