// Arithmetic whose operands are all constants.
// input: 1000 6

function main(): i32 {
    x = call get()
    r = -29 + 3
    r = r + x
    call show(r) // expect: 974
    r = -29 - 3
    r = r + x
    call show(r) // expect: 968
    r = -29 * 3
    r = r + x
    call show(r) // expect: 913
    r = -29 / 3
    r = r + x
    call show(r) // expect: 991
    r = -29 % 3
    r = r + x
    call show(r) // expect: 998
    x = call get()
    r = neg 5
    r = r + x
    call show(r) // expect: 1
    r = neg -2147483648
    r = r + x
    call show(r) // expect: -2147483642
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
