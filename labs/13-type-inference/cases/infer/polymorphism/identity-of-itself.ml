let i = λx.x in i i
// expect: a -> a
