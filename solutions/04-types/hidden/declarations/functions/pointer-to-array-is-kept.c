void f(int (*row)[5], int *cells[5], char c) {} // expect: void (int (*)[5], int **, char)
