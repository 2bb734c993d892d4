// a - b is not the same after a changes.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    s = a - b
    p = b * b
    a = a + 1
    t = a - b
    q = b * b
    r = s * t
    r = r + p
    r = r + q
    return r
}
