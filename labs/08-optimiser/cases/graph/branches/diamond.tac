// Two ways that meet again.

function f(a, b): i32 {
    x = a + 1
    if a < b goto other
    y = x * 2
    goto join
other:
    y = b
    x = 0
join:
    z = x + y
    return z
}
