int x; #include <stdio.h> // error: stray-character
int y; /* a comment is one blank,
newline and all */ #pragma z // error: stray-character
