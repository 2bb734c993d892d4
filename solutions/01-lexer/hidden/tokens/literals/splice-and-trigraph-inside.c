// values: [61 62 0a] [0a 3f 3f]
char *s = "a\
b\\
n", *t = "??/n??";
