let f = 1 in let f x = (f, x) in f
// expect: a -> int * a
