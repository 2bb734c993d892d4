int unsigned a, b, c; // type: unsigned int; unsigned int; unsigned int
char d, e; // type: char; char
