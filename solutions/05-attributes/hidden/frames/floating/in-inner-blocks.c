// extensions: floating
void f(float x) { { double a; } char c; { float b; double d; } }
