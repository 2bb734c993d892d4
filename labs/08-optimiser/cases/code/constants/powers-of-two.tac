// A shift or a mask, except where the sign matters.
// try: 3 4
// try: -7 2
// try: 32768 -32769
// try: 0 0

function f(a, b): i32 {
    x = a * 8
    x = x /u 4
    x = x * 2
    y = b %u 16
    y = y * 1024
    y = y /u 2
    z = a / 4
    r = x + y
    r = r * 16
    r = r %u 4096
    r = r + z
    return r
}
