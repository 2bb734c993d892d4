int *returns_pointer(void), (parenthesised)(void), *pointers[2], (*row)[2];
int *returns_pointer(void), (*row)[2];
