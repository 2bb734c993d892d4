// One name is a global, a slot, a temporary and a label at once.
// input: 3

global __proto__ size 4 align 4 {
    0: "\xf4\x01"
}

function main(): i32 frame 8 {
  slot $__proto__ size 4 align 4 at 0
    __proto__ = call get()
    [$__proto__] = 40
    goto __proto__
__proto__:
    constructor = [$__proto__]
    `0` = [@__proto__]
    `0` = `0` + constructor
    `0` = `0` + __proto__
    call show(`0`) // expect: 543
    return 0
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
