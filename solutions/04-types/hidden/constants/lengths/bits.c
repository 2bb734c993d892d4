char a[1 << 4 | 3]; // expect: char [19]
char b[~0 & 0x1f ^ 1]; // expect: char [30]
char c[-(-16 >> 2)]; // expect: char [4]
char d[!0 + !5 + +2]; // expect: char [3]
