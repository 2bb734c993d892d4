void f(int (*row)[5], int *cells[5], char c) {} // type: void (int (*)[5], int **, char)
