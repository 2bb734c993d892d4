// Both operands may be constants, and either may be the result.
// input: 1000 -77 5

function main(): i32 {
    x = call get()
    r = -29 == 3
    r = r + x
    call show(r) // expect: 1000
    r = -29 != 3
    r = r + x
    call show(r) // expect: 1001
    r = -29 < 3
    r = r + x
    call show(r) // expect: 1001
    r = -29 <= 3
    r = r + x
    call show(r) // expect: 1001
    r = -29 > 3
    r = r + x
    call show(r) // expect: 1000
    r = -29 >= 3
    r = r + x
    call show(r) // expect: 1000
    x = call get()
    y = call get()
    r = x
    r = r == y
    call show(r) // expect: 0
    r = y
    r = x == r
    call show(r) // expect: 0
    r = x
    r = r != y
    call show(r) // expect: 1
    r = y
    r = x != r
    call show(r) // expect: 1
    r = x
    r = r < y
    call show(r) // expect: 1
    r = y
    r = x < r
    call show(r) // expect: 1
    r = x
    r = r <= y
    call show(r) // expect: 1
    r = y
    r = x <= r
    call show(r) // expect: 1
    r = x
    r = r > y
    call show(r) // expect: 0
    r = y
    r = x > r
    call show(r) // expect: 0
    r = x
    r = r >= y
    call show(r) // expect: 0
    r = y
    r = x >= r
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
