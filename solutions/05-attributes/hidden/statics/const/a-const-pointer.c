// extensions: const
char text[4];
char *const start = text;
char *end = start + 4; // static: &text + 4
