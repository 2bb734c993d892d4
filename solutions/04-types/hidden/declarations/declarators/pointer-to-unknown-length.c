int (*rows)[]; // type: int (*)[]
char *(*table[2])[][7]; // type: char *(*[2])[][7]
