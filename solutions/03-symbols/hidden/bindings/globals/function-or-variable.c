int *returns_pointer(void), (parenthesised)(void), *pointers[2], (*row)[2];
