char *greeting = "hello, " "world";
int newline = '\n';
