// x keeps the old a.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = a
    y = b
    s = y + y
    s = s * y
    a = a + 1
    t = x * a
    t = t + y
    r = t + s
    return r
}
