a = b; b = c; c = a; d = a -> c;
// expect: unifier: a = c; b = c; d = c -> c;
