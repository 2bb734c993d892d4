// Only some operators let a constant change sides.
// try: 3 4
// try: -7 2
// try: 32768 -32769
// try: 0 0

function f(a, b): i32 {
    x = 3 + a
    x = 4 * x
    x = 4095 & x
    x = 9 ^ x
    x = 64 | x
    y = 10 - b
    y = 7 + y
    y = 2 * y
    y = y << 33
    r = x + y
    return r
}
