// If the loop does not run, x must stay 1.
// try: 0 5
// try: 8 3

function f(a, b): i32 {
    x = 1
    sum = 0
top:
    if a <= 0 goto done
    x = b * 2
    t = b + 9
    u = t * t
    sum = sum + u
    a = a - 1
    goto top
done:
    r = sum + x
    return r
}
