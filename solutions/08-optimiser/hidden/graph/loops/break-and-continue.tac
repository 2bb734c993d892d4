// Two ways round, and two ways out.

function f(a, b): i32 {
    n = 0
    last = 0
again:
    if n >= a goto out
    n = n + 1
    m = n % 3
    if m == 0 goto again
    if m == b goto early
    last = n
    last = last + m
    goto again
early:
    last = b
out:
    return last
}
