// tokens: char * s = char * t = "ok" ;
// error below: unclosed-string
char *s = "one
char *t = "ok";
