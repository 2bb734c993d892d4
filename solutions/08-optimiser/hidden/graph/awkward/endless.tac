// No path leaves the loop, and one that is unreachable leads in.

function f(a, b): i32 {
    x = a
    if b == 0 goto quit
spin:
    y = x + b
    call putchar(y)
    x = y
    goto spin
stray:
    x = 7
    if a < 0 goto stray
    goto spin
quit:
    return x
}
