// The store changes g, under another name.
// try: 6 3
// try: 9 -2

global g size 4 align 4
global h size 4 align 4

function f(a, b): i32 {
    p = &[@g]
    [@h] = b
top:
    x = [@g]
    k = [@h]
    m = k * 3
    y = x + m
    [p] = y
    a = a - 1
    if a > 0 goto top
    return x
}
