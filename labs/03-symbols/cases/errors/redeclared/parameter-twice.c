int f(int a, int a); // error: duplicate-parameter
