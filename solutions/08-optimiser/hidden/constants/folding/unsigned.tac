// The same bits, read two ways.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    m = 4294967289
    p = m / 2
    q = m /u 2
    s = m % 4
    t = m %u 10
    u = m >>u 28
    c = m <u 5
    d = m < 5
    e = c - d
    r = p + q
    r = r ^ s
    r = r + t
    r = r * u
    r = r + e
    r = r + b
    return r
}
