char a[0u - 1 >> 29]; // type: char [7]
char b[(-1 < 1u) + 1]; // type: char [1]
char c[0xffffffff * 0xffffffff]; // type: char [1]
char d[-1 / 0x40000000u]; // type: char [3]
