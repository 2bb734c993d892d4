int a[2] = {1, 2, 3}; // error: excess-initializer
char s[2] = "abc"; // error: excess-initializer
