fun x -> if true then (x, 1) else (2, false)
// expect: a -> a * int
// expect: mismatch at `(2, false)`: expected a * int, found int * bool
