// Functions and globals may be named like instructions.
// input: 5

global j size 4 align 4 {
    0: i32 1
}
global syscall size 4 align 4 {
    0: i32 2
}

function main(): i32 {
    n = call get()
    n = call add(n)
    n = call b(n)
    g = [@j]
    n = n * 3
    n = n + g
    g = [@syscall]
    n = n * 3
    n = n + g
    call show(n) // expect: 194
    return 0
}

function add(n): i32 {
    n = n * 2
    n = n + 0
    return n
}

function b(n): i32 {
    n = n * 2
    n = n + 1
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
