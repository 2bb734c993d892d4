// extensions: floating
int n;
float where = (int)&n; // error: non-constant-initializer
