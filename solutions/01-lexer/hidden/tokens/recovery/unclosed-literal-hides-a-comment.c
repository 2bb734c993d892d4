// tokens: int a = int b ;
// error below: unclosed-character
int a = ' /* @ \q
int b;
