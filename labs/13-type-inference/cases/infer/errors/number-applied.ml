3 3
// expect: a
// expect: mismatch at `3`: expected a -> b, found int
