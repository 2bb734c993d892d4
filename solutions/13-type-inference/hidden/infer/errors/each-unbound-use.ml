let f x = x in (x 1, x true)
// expect: a * b
// expect: unbound at `x`: x is not defined
// expect: unbound at `x`: x is not defined
