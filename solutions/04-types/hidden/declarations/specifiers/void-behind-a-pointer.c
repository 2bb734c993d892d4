void *p; // type: void *
unsigned **q; // type: unsigned int **
