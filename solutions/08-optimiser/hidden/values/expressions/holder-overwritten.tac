// The temporary that held a value may lose it.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = a * b
    x = x + 1
    y = a * b
    c = a
    u = c ^ b
    v = a ^ b
    w = c ^ b
    r = x * y
    r = r + u
    r = r + v
    r = r + w
    return r
}
