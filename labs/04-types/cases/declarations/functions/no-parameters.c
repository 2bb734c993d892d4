void prototype(void) {} // type: void (void)
void unspecified() {} // type: void ()
