λx. let y = x in y
// expect: a -> a
