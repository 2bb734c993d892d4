char *a = "\400"; // error: bad-escape
char *b = "\x100"; // error: bad-escape
char *c = "\u0041"; // error: bad-escape
char *d = "\ud800"; // error: bad-escape
