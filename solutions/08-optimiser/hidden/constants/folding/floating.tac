// Zero has two signs, and a NaN equals nothing.
// extensions: floating
// try: 1 0
// try: 0 0

function f(a, b): i32 {
    x = f64 1.5
    y = f64 x * 4
    k = convert y from f64 to i32
    k = k + 1
    z = f64 0
    if a == 0 goto on
    z = f64 -0
on:
    i = f64 1 / z
    s = f64 i < 0
    n = f64 nan
    e = f64 n == n
    l = f64 n >= x
    e = e + l
    r = k + s
    r = r + e
    return r
}
