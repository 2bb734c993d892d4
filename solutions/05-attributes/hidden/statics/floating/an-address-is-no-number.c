// extensions: floating
int n;
float where = (int)&n; // error: non-constant-initializer
float size = (int)sizeof n;
