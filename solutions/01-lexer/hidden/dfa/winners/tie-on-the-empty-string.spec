token xs = "x"+
token ys = "y"*
token zs = "z"*
// expect: ys matches ε y
// expect: zs matches z
// expect: xs matches xx
