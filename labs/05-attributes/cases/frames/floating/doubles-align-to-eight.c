// extensions: floating
void f(char c, double d) { float x; double y; }
