// A name may start with a digit or a dot.
// input: 3

global a_b size 4 align 4 {
    0: "\x01"
}
global .word size 4 align 4 {
    0: "\x02"
}
global 0 size 4 align 4 {
    0: "\x03"
}

function main(): i32 {
    n = call get()
    n = call 1st(n)
    n = call .text(n)
    n = call a.b(n)
    g = [@a_b]
    n = n * 3
    n = n + g
    g = [@.word]
    n = n * 3
    n = n + g
    g = [@0]
    n = n * 3
    n = n + g
    call show(n) // expect: 774
    return 0
}

function 1st(n): i32 {
    n = n * 2
    n = n + 0
    return n
}

function .text(n): i32 {
    n = n * 2
    n = n + 1
    return n
}

function a.b(n): i32 {
    n = n * 2
    n = n + 2
    return n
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
