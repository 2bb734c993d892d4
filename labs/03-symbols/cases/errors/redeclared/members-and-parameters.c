struct s { int a; char a; }; // error: duplicate-member
int f(int a, int a); // error: duplicate-parameter
