// An operator may write the temporary that it reads.
// input: -77 5

function main(): i32 {
    x = call get()
    y = call get()
    r = x
    r = r + y
    call show(r) // expect: -72
    r = y
    r = x + r
    call show(r) // expect: -72
    r = x
    r = r - y
    call show(r) // expect: -82
    r = y
    r = x - r
    call show(r) // expect: -82
    r = x
    r = r * y
    call show(r) // expect: -385
    r = y
    r = x * r
    call show(r) // expect: -385
    r = x
    r = r / y
    call show(r) // expect: -15
    r = y
    r = x / r
    call show(r) // expect: -15
    r = x
    r = r % y
    call show(r) // expect: -2
    r = y
    r = x % r
    call show(r) // expect: -2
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
