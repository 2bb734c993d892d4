void *p; // expect: void *
unsigned **q; // expect: unsigned int **
