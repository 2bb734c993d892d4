fun f -> (f 1, f true)
// expect: (int -> a) -> a * a
// expect: mismatch at `true`: expected int, found bool
