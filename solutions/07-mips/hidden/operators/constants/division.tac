// Quotients round towards zero, whichever operand is the constant.
// input: -1001

function main(): i32 {
    x = call get()
    r = x / 8
    call show(r) // expect: -125
    r = 8 / x
    call show(r) // expect: 0
    r = x / -7
    call show(r) // expect: 143
    r = -7 / x
    call show(r) // expect: 0
    r = x / 100000
    call show(r) // expect: 0
    r = 100000 / x
    call show(r) // expect: -99
    r = x % 8
    call show(r) // expect: -1
    r = 8 % x
    call show(r) // expect: 8
    r = x % -7
    call show(r) // expect: 0
    r = -7 % x
    call show(r) // expect: -7
    r = x % 100000
    call show(r) // expect: -1001
    r = 100000 % x
    call show(r) // expect: 901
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
