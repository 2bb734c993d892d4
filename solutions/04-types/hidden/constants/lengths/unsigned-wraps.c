char a[0u - 1 >> 29]; // expect: char [7]
char b[(-1 < 1u) + 1]; // expect: char [1]
char c[0xffffffff * 0xffffffff]; // expect: char [1]
char d[-1 / 0x40000000u]; // expect: char [3]
