// A dead chain that spans three blocks.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function bump(): i32 {
    t = [@g]
    t = t + 1
    [@g] = t
    return t
}

function f(a, b): i32 {
    x = a + b
    if a == 0 goto one
    call putchar(66)
one:
    y = x * x
    if b == 0 goto two
    n = call bump()
two:
    z = y - 1
    w = z + x
    r = [@g]
    return r
}
