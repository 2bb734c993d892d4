// Ones and zeros, with no branch.
// try: 3 4
// try: 4 4
// try: -7 2
// try: 0 0
// try: 5 -1

function f(a, b): i32 {
    r = 0
    t = a < b
    r = r + r
    r = r + t
    t = a >= b
    r = r + r
    r = r + t
    t = a >u b
    r = r + r
    r = r + t
    t = a == b
    r = r + r
    r = r + t
    t = a != 0
    r = r + r
    r = r + t
    t = b == 0
    r = r + r
    r = r + t
    t = a < 4
    r = r + r
    r = r + t
    t = b <=u 4294967295
    r = r + r
    r = r + t
    return r
}
