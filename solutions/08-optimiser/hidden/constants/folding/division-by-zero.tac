// A division by zero that is never reached must not spoil anything.
// try: 5 1
// try: 9 2

function f(a, b): i32 {
    z = 4 - 4
    k = z + 12
    k = k * k
    if b != 0 goto safe
    k = k / z
safe:
    n = convert 200 from i32 to i8
    n = n * 2
    r = k + n
    r = r + a
    return r
}
