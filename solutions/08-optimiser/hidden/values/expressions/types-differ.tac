// Conversions and shifts of one value are not alike.
// try: 200 1
// try: -3 2

function f(a, b): i32 {
    x = convert a from i32 to i8
    y = convert a from i32 to u8
    z = convert a from i32 to i8
    s = a >> b
    t = a >>u b
    u = a >> b
    r = x + y
    r = r * z
    r = r + s
    r = r ^ t
    r = r + u
    return r
}
