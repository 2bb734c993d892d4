// Addresses, arguments and results read temporaries too.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function f(a, b): i32 {
    p = &[@g]
    q = p
    x = a
    [q] = x
    v = [q]
    w = v
    u = call abs(w)
    z = u
    return z
}
