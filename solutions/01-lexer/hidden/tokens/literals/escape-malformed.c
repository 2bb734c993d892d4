char *a = "\xg"; // error: bad-escape
char *b = "\u12"; // error: bad-escape
char *c = "\8 and \e"; // error: bad-escape
int d = ''; // error: empty-character
