// The first block has a predecessor.

function f(a, b): i32 {
top:
    x = a & 1
    if x == 0 goto even
    y = a * 3
    a = y + 1
    goto top
even:
    a = a >> 1
    if a > b goto top
    return x
}
