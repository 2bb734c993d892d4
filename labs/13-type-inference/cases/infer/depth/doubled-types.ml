// The two branches have equal types of 2^32 leaves, made of different objects.
let a0 = 1 in let b0 = 2 in
// repeat 32: let a# = (a@, a@) in let b# = (b@, b@) in
null [if true then a32 else b32]
// expect: bool
