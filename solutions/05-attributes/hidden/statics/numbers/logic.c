int x;
int a = 3 && 4; // static: 1
int b = 0 || 0; // static: 0
int c = 9 || x; // static: 1
int d = 0 && x++; // static: 0
int e = !5 ? x : !5; // static: 0
