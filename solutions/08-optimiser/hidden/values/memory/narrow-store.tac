// A byte that is stored is not the word that it came from.
// try: 300 1
// try: -200 5

global g size 4 align 4
global h size 4 align 4

function f(a, b): i32 {
    [@h] = b
    u = [@h]
    v = [@h]
    i8 [@g] = a
    x = i8 [@g]
    y = u8 [@g]
    z = i8 [@g]
    r = x * y
    r = r + z
    r = r + u
    r = r + v
    return r
}
