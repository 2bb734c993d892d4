// Nothing follows a return.

function f(a, b): i32 {
    s = a - b
    if s < 0 goto below
    if s > 0 goto above
    return b
below:
    s = neg s
    unused = s + 1
    return s
above:
    t = a
    u = t + s
    return u
}
