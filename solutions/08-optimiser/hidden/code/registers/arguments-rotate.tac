// Each argument goes where another one was.
// try: 3 4
// try: -7 2
// try: 0 0

function turn(p, q, r, s, t, n): i32 {
    if n == 0 goto done
    n = n - 1
    x = call turn(q, r, s, t, p, n)
    return x
done:
    x = p * 10
    x = x + q
    x = x * r
    x = x - s
    x = x ^ t
    return x
}

function f(a, b): i32 {
    r = call turn(a, b, 5, 6, 7, 3)
    return r
}
