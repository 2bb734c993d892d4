int (*rows)[]; // expect: int (*)[]
char *(*table[2])[][7]; // expect: char *(*[2])[][7]
