map(int, list(bool)) = map(k, v);
// expect: unifier: k = int; v = list(bool);
