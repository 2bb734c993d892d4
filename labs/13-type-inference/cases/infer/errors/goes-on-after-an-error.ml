fun x -> (if x then 1 else false, x + y)
// expect: bool -> int * int
// expect: mismatch at `false`: expected int, found bool
// expect: mismatch at `x`: expected int, found bool
// expect: unbound at `y`: y is not defined
