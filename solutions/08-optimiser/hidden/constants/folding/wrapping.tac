// Products and sums keep their low 32 bits.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = 123456789
    y = x * 987654321
    m = 2147483647
    z = m + 1
    n = z < 0
    s = 1 << 33
    t = y ^ s
    t = t + n
    r = t + a
    return r
}
