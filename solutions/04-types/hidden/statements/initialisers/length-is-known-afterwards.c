char a[] = {1, 2, 3, 4, 5};
int c[4];
int c[] = {1};
void *self[] = {self, &self}; // type: void *[2]

void test(void) {
  &a; // type: char (*)[5]
}
