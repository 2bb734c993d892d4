fun x0 y0 ->
// repeat 40: let x# = (x@, x@) in let y# = (y@, y@) in
x40 = y40
// expect: a -> a -> bool
