tuple(a, int) = tuple(bool);
// expect: mismatch: tuple(a, int) = tuple(bool);
