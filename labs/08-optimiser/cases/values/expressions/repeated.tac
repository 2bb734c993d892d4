// The same sum twice, and then the same product.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    s = a + b
    t = a + b
    x = s * 3
    y = t * 3
    r = x ^ y
    r = r + x
    return r
}
