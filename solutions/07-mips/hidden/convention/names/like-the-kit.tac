// Names that look like the linker's own, or like labels, are ordinary.
// input: 8

global L0_0 size 4 align 4 {
    0: "\x01"
}
global main.end size 4 align 4 {
    0: "\x02"
}
global rt_start.argv size 4 align 4 {
    0: "\x03"
}

function main(): i32 {
    n = call get()
    n = call c_main(n)
    n = call rt_write(n)
    n = call L0(n)
    n = call __start(n)
    g = [@L0_0]
    n = n * 3
    n = n + g
    g = [@main.end]
    n = n * 3
    n = n + g
    g = [@rt_start.argv]
    n = n * 3
    n = n + g
    call show(n) // expect: 3771
    return 0
}

function c_main(n): i32 {
    n = n * 2
    n = n + 0
    return n
}

function rt_write(n): i32 {
    n = n * 2
    n = n + 1
    return n
}

function L0(n): i32 {
    n = n * 2
    n = n + 2
    return n
}

function __start(n): i32 {
    n = n * 2
    n = n + 3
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
