// One constant leads to the next.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = 6
    y = x * 7
    z = y - 2
    w = z / 4
    v = w << 3
    r = a + v
    return r
}
