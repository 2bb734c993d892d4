char a = ''; // error: empty-character
char b = '\q'; // error: bad-escape
int c = L'x'; // error: wide-character
