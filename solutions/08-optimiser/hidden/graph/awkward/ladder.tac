// Dominators take more than one round to settle.

function f(a, b): i32 {
    x = 1
    if a < 0 goto right
    y = a
    goto one
right:
    y = b
    goto three
one:
    x = x + y
    if x > 99 goto out
two:
    x = x * 2
    if x < 9 goto one
three:
    y = y - 1
    goto two
out:
    return x
}
