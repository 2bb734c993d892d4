char s[] = "abc"; // expect: char [4]
char *p = "abc"; // expect: char *
