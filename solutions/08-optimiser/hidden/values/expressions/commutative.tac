// Order matters to - and <, but not to + or *.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    s = a + b
    t = b + a
    p = a * b
    q = b * a
    d = a - b
    e = b - a
    l = a < b
    m = b < a
    r = s * t
    r = r + p
    r = r + q
    r = r * d
    r = r + e
    r = r + l
    r = r - m
    return r
}
