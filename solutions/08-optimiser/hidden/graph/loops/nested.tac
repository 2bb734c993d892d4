// A value that only the outer loop reads stays live through the inner.

function f(a, b): i32 {
    sum = 0
    i = 0
outer:
    j = 0
inner:
    t = i * j
    sum = sum + t
    j = j + 1
    if j < b goto inner
    i = i + 1
    if i < a goto outer
    return sum
}
