fun x -> (hd (x, x), x + 1)
// expect: int -> a * int
// expect: mismatch at `(x, x)`: expected list(a), found b * b
