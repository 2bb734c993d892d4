// error below: unclosed-string
char *s = "cut off\