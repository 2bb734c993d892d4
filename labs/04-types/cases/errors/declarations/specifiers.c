int char a; // error: invalid-specifiers
int; // error: empty-declaration
