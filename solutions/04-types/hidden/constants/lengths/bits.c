char a[1 << 4 | 3]; // type: char [19]
char b[~0 & 0x1f ^ 1]; // type: char [30]
char c[-(-16 >> 2)]; // type: char [4]
char d[!0 + !5 + +2]; // type: char [3]
