// extensions: storage
void f(void) { extern char shared; }
int shared; // error: conflicting-types
static int main(void) { return 0; } // error: invalid-main
