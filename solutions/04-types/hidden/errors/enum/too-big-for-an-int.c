// extensions: enum
enum { LAST = 2147483647, OVER }; // error: invalid-enumerator
enum { HIGH = 0x80000000 }; // error: invalid-enumerator
