void prototype(void) {} // expect: void (void)
void unspecified() {} // expect: void ()
