int f(int width);
int f(int w) { return width; } // error: undeclared
