// tokens: char * s = int next ;
// error below: unclosed-string
char *s = "no end;
int next;
