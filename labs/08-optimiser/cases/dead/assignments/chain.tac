// Nothing reads z, so nothing needs y or x.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = a * b
    y = x + 1
    z = y << 2
    r = a - b
    return r
}
