// error below: unclosed-string
char *s = "path\";
// error below: unclosed-character
char c = '\';
int fine;
