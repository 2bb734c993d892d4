// The program has its own functions and globals with the library's names.
// input: 2

global read size 4 align 4 {
    0: "\x01"
}
global exit size 4 align 4 {
    0: "\x02"
}
global puts size 4 align 4 {
    0: "\x03"
}

function main(): i32 {
    n = call get()
    n = call strlen(n)
    n = call write(n)
    n = call malloc(n)
    g = [@read]
    n = n * 3
    n = n + g
    g = [@exit]
    n = n * 3
    n = n + g
    g = [@puts]
    n = n * 3
    n = n + g
    call show(n) // expect: 558
    return 0
}

function strlen(n): i32 {
    n = n * 2
    n = n + 0
    return n
}

function write(n): i32 {
    n = n * 2
    n = n + 1
    return n
}

function malloc(n): i32 {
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
