// extensions: enum
enum { A, B, C = 10, D, E = C * D };
char table[E]; // type: char [110]
