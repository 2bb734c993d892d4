int x;
int fine = sizeof "abc"[0];
char a = "abc"[4]; // error: non-constant-initializer
char b = "abc"[x]; // error: non-constant-initializer
char c = *"abc"; // error: non-constant-initializer
char d = *("abc" + 1); // error: non-constant-initializer
char e = ((char *)"abc")[1]; // error: non-constant-initializer
char f = (*(char (*)[2])"abc")[1]; // error: non-constant-initializer
