a = list(b);
b = int;
// expect: unifier: a = list(int); b = int;
