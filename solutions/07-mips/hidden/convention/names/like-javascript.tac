// Names that every JavaScript object has are ordinary.
// input: 4

global __proto__ size 4 align 4 {
    0: "\x01"
}
global valueOf size 4 align 4 {
    0: "\x02"
}

function main(): i32 {
    n = call get()
    n = call constructor(n)
    n = call toString(n)
    g = [@__proto__]
    n = n * 3
    n = n + g
    g = [@valueOf]
    n = n * 3
    n = n + g
    call show(n) // expect: 158
    return 0
}

function constructor(n): i32 {
    n = n * 2
    n = n + 0
    return n
}

function toString(n): i32 {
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
