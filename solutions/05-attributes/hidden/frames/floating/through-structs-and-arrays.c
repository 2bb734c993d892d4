// extensions: floating
struct sample { char id; double value; };
void f(int n) { struct sample s; char c; double row[2]; }
