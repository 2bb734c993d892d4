char a[(char)258]; // type: char [2]
char b[-(char)200]; // type: char [56]
char c[(int)0xfffffffe + 5]; // type: char [3]
