// A call and a store do more than give a result.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function f(a, b): i32 {
    x = a + 1
    unused = call putchar(65)
    [@g] = b
    y = [@g]
    w = y * x
    r = [@g]
    return r
}
