char s[] = "abc"; // type: char [4]
char *p = "abc"; // type: char *
