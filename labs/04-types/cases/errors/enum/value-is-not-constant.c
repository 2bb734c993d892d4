// extensions: enum
int n;
enum { A = n, B }; // error: invalid-enumerator
int table[B];
