// The largest that fit, and the smallest that do not.
// try: 3 4
// try: -7 2
// try: 32768 -32769
// try: 0 0

function f(a, b): i32 {
    r = a + 32767
    r = r + -32768
    r = r - 32768
    r = r ^ 65535
    r = r | 32768
    r = r + 32768
    s = b & 65535
    s = s - -32767
    s = s + 4294967295
    t = a & -2
    r = r + s
    r = r + t
    return r
}
