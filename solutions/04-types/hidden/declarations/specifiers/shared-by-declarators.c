int unsigned a, b, c; // expect: unsigned int; unsigned int; unsigned int
char d, e; // expect: char; char
