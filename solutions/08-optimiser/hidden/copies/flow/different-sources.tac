// x is a copy on both paths, but not of the same thing.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    k = a + b
    c = k
    x = a
    if c > 0 goto join
    x = b
join:
    s = c * c
    s = s - c
    r = x * 100
    r = r + s
    return r
}
