a * b = a * list(a);
// expect: unifier: b = list(a);
