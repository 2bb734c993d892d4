((a -> b) * list(c)) -> list(b) = ((c -> d) * list(c)) -> e;
// expect: unifier: a = c; d = b; e = list(b);
