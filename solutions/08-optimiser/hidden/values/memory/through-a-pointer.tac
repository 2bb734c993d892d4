// p may point to g. Nothing can point to h.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4
global h size 4 align 4

function where(): i32 {
    p = &[@g]
    return p
}

function f(a, b): i32 {
    p = call where()
    x = [@g]
    u = [@h]
    [p] = a
    y = [@g]
    v = [@h]
    w = [@h]
    r = x * 7
    r = r + y
    r = r + u
    r = r + v
    r = r + w
    return r
}
