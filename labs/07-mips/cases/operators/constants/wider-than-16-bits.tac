// These constants do not fit in an instruction.
// input: 74565

function main(): i32 {
    x = call get()
    r = x + 70000
    call show(r) // expect: 144565
    r = x + -70000
    call show(r) // expect: 4565
    r = x & 70000
    call show(r) // expect: 65856
    r = x & -70000
    call show(r) // expect: 8704
    r = x | 70000
    call show(r) // expect: 78709
    r = x | -70000
    call show(r) // expect: -4139
    r = x < 70000
    call show(r) // expect: 0
    r = x < -70000
    call show(r) // expect: 0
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
