#include <stdlib.h>
void nothing(void) {}
int main(void) {}
int fails(void) { exit(1); }
int empty(void) {
} // warning: missing-return
