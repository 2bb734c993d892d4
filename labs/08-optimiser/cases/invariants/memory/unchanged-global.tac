// The loop stores to h, but never to g.
// try: 6 3
// try: 9 -2

global g size 4 align 4
global h size 4 align 4

function f(a, b): i32 {
    [@g] = b
top:
    x = [@g]
    y = x * x
    z = [@h]
    z = z + y
    [@h] = z
    a = a - 1
    if a > 0 goto top
    r = [@h]
    return r
}
