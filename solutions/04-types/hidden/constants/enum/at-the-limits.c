// extensions: enum
enum { LEAST = -2147483647 - 1, ALMOST = 2147483646u, MOST };
char table[MOST + LEAST + 2]; // type: char [1]
