void f(void) { int helper(int); }
void g(void) { int helper(unsigned); } // error: conflicting-types
