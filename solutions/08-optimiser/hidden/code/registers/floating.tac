// Floating values have registers of their own.
// extensions: floating
// try: 6 2
// try: 9 -3

function half(f64 x): f64 {
    x = f64 x / 2
    return x
}

function f(a, b): i32 {
    x = convert b from i32 to f64
    s = f64 0.5
top:
    h = f64 call half(f64 s)
    s = f64 h + x
    a = a - 1
    if a > 0 goto top
    s = f64 s * 1000
    r = convert s from f64 to i32
    return r
}
