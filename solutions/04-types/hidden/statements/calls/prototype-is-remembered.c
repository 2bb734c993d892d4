void take(unsigned);
void take();
char c;

void test(void) {
  take(c); // type: void
}
