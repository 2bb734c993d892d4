#include <stdio.h>
#include <stdlib.h>
int putchar(int);
int puts();
void *malloc(unsigned);
void free(void *);
int seen[]; // type: int [1]
