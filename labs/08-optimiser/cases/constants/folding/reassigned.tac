// x stops being constant.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = 2
    y = x + 3
    z = y * y
    x = a
    w = x + z
    c = y < z
    r = w + c
    return r
}
