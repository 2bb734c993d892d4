token t = ("x" | "yy") ("1" | "2" | "33") ("p" | "")
// expect: t matches x1 yy33p x2p
// expect: nothing matches y1 x3 xp x12
