(a -> int) * list(b) = (list(c) -> a) * b;
// expect: mismatch: int = list(c);
