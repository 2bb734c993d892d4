// extensions: floating
int old();
int old(double);
int any();
void f(float x) { old(x); any(x, 1.5f, 'c'); }
