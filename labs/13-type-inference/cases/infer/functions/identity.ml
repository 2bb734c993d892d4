fun x -> x
// expect: a -> a
