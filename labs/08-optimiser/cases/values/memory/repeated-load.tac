// A store to h leaves g alone, but a store to g does not.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4
global h size 4 align 4

function f(a, b): i32 {
    x = [@g]
    [@h] = a
    y = [@g]
    z = [@g]
    [@g] = b
    w = [@g]
    r = x + y
    r = r + z
    r = r * 10
    r = r + w
    return r
}
