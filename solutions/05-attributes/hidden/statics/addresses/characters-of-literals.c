char a = "abc"[1]; // static: 98
char b = 2["abc"]; // static: 99
char end = "abc"[3]; // static: 0
int high = "\377"[0]; // static: -1
