// The entry dominates the join, and the arms do not.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    s = a * b
    if a < b goto other
    t = a * b
    u = a + b
    goto join
other:
    t = a * b
    u = 1
join:
    v = a * b
    w = a + b
    r = s + t
    r = r ^ u
    r = r + v
    r = r * w
    return r
}
