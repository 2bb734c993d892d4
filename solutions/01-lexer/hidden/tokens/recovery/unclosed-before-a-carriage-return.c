// tokens: char * s = char * t ;
// error below: unclosed-string
char *s = "one
char *t;
