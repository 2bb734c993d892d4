char *a = "\udfff"; // error: bad-escape
char *b = "\U00110000"; // error: bad-escape
char *c = "\u009f"; // error: bad-escape
