// A product keeps its low 32 bits.
// input: -123456789

function main(): i32 {
    x = call get()
    r = x * 0
    call show(r) // expect: 0
    r = 0 * x
    call show(r) // expect: 0
    r = x * 1
    call show(r) // expect: -123456789
    r = 1 * x
    call show(r) // expect: -123456789
    r = x * -1
    call show(r) // expect: 123456789
    r = -1 * x
    call show(r) // expect: 123456789
    r = x * 16
    call show(r) // expect: -1975308624
    r = 16 * x
    call show(r) // expect: -1975308624
    r = x * 65537
    call show(r) // expect: 730804971
    r = 65537 * x
    call show(r) // expect: 730804971
    r = x * -2147483648
    call show(r) // expect: -2147483648
    r = -2147483648 * x
    call show(r) // expect: -2147483648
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
