// Everything fits in registers.
// try: 10 3
// try: 25 -1

function f(a, b): i32 {
    r = 0
    i = 0
top:
    t = i * b
    r = r + t
    r = r ^ i
    i = i + 1
    if i != a goto top
    return r
}
