// repeat 4000: let x =
[]
// repeat 4000: in x
// expect: list(a)
