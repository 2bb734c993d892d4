// Each label starts a block, even one that nothing jumps to.

function f(a, b): i32 {
    p = a + 4
first:
second:
    x = [p]
    if x == 0 goto third
    [p + 4] = b
    x = call abs(x)
third:
fourth:
    y = x
    y = y * x
    return y
}
