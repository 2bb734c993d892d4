char a[(char)258]; // expect: char [2]
char b[-(char)200]; // expect: char [56]
char c[(int)0xfffffffe + 5]; // expect: char [3]
char d['z' - 'a' + 1]; // expect: char [26]
