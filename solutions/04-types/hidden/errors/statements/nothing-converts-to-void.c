void take(void v);

void test(void) {
  take(0); // error: incompatible-types
}
