// Unused parameters and results disturb nothing that is used.
// input: 4 9

function main(): i32 {
    x = call get()
    y = call get()
    r = call third(x, 1, y, 2, x, 3)
    ignored = call third(0, 0, 0, 0, 0, 0)
    dead = x + 1
    call show(r) // expect: 5
    call show(x) // expect: 4
    return 0
}

function third(a, b, c, d, e, f): i32 {
    dead = 77
    e = c - e
    r = e
    return r
}

global get.format size 3 align 1 {
    0: "%d"
}

function get(): i32 frame 8 {
  slot $n size 4 align 4 at 0
    format = &[@get.format]
    target = &[$n]
    call scanf(format, target)
    n = [$n]
    return n
}

global show.format size 4 align 1 {
    0: "%d\n"
}

function show(n): void {
    format = &[@show.format]
    call printf(format, n)
    return
}
