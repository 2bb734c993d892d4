// A constant may be either operand.
// input: 7

function main(): i32 {
    x = call get()
    r = x + 100
    call show(r) // expect: 107
    r = 100 + x
    call show(r) // expect: 107
    r = x - 100
    call show(r) // expect: -93
    r = 100 - x
    call show(r) // expect: 93
    r = x * 100
    call show(r) // expect: 700
    r = 100 * x
    call show(r) // expect: 700
    r = x / 100
    call show(r) // expect: 0
    r = 100 / x
    call show(r) // expect: 14
    r = x % 100
    call show(r) // expect: 7
    r = 100 % x
    call show(r) // expect: 2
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
