// Signed branches at the ends of the range, where a subtraction would overflow.
// input: -2147483648 2147483647

function main(): i32 {
    x = call get()
    y = call get()
    r = 1
    if x < -2147483648 goto taken.0
    r = 0
taken.0:
    call show(r) // expect: 0
    r = 1
    if -2147483648 < x goto taken.1
    r = 0
taken.1:
    call show(r) // expect: 0
    r = 1
    if x < 2147483647 goto taken.2
    r = 0
taken.2:
    call show(r) // expect: 1
    r = 1
    if 2147483647 < x goto taken.3
    r = 0
taken.3:
    call show(r) // expect: 0
    r = 1
    if x <= -2147483648 goto taken.4
    r = 0
taken.4:
    call show(r) // expect: 1
    r = 1
    if -2147483648 <= x goto taken.5
    r = 0
taken.5:
    call show(r) // expect: 1
    r = 1
    if x <= 2147483647 goto taken.6
    r = 0
taken.6:
    call show(r) // expect: 1
    r = 1
    if 2147483647 <= x goto taken.7
    r = 0
taken.7:
    call show(r) // expect: 0
    r = 1
    if x > -2147483648 goto taken.8
    r = 0
taken.8:
    call show(r) // expect: 0
    r = 1
    if -2147483648 > x goto taken.9
    r = 0
taken.9:
    call show(r) // expect: 0
    r = 1
    if x > 2147483647 goto taken.10
    r = 0
taken.10:
    call show(r) // expect: 0
    r = 1
    if 2147483647 > x goto taken.11
    r = 0
taken.11:
    call show(r) // expect: 1
    r = 1
    if x >= -2147483648 goto taken.12
    r = 0
taken.12:
    call show(r) // expect: 1
    r = 1
    if -2147483648 >= x goto taken.13
    r = 0
taken.13:
    call show(r) // expect: 1
    r = 1
    if x >= 2147483647 goto taken.14
    r = 0
taken.14:
    call show(r) // expect: 0
    r = 1
    if 2147483647 >= x goto taken.15
    r = 0
taken.15:
    call show(r) // expect: 1
    r = 1
    if y < -2147483648 goto taken.16
    r = 0
taken.16:
    call show(r) // expect: 0
    r = 1
    if -2147483648 < y goto taken.17
    r = 0
taken.17:
    call show(r) // expect: 1
    r = 1
    if y < 2147483647 goto taken.18
    r = 0
taken.18:
    call show(r) // expect: 0
    r = 1
    if 2147483647 < y goto taken.19
    r = 0
taken.19:
    call show(r) // expect: 0
    r = 1
    if y <= -2147483648 goto taken.20
    r = 0
taken.20:
    call show(r) // expect: 0
    r = 1
    if -2147483648 <= y goto taken.21
    r = 0
taken.21:
    call show(r) // expect: 1
    r = 1
    if y <= 2147483647 goto taken.22
    r = 0
taken.22:
    call show(r) // expect: 1
    r = 1
    if 2147483647 <= y goto taken.23
    r = 0
taken.23:
    call show(r) // expect: 1
    r = 1
    if y > -2147483648 goto taken.24
    r = 0
taken.24:
    call show(r) // expect: 1
    r = 1
    if -2147483648 > y goto taken.25
    r = 0
taken.25:
    call show(r) // expect: 0
    r = 1
    if y > 2147483647 goto taken.26
    r = 0
taken.26:
    call show(r) // expect: 0
    r = 1
    if 2147483647 > y goto taken.27
    r = 0
taken.27:
    call show(r) // expect: 0
    r = 1
    if y >= -2147483648 goto taken.28
    r = 0
taken.28:
    call show(r) // expect: 1
    r = 1
    if -2147483648 >= y goto taken.29
    r = 0
taken.29:
    call show(r) // expect: 0
    r = 1
    if y >= 2147483647 goto taken.30
    r = 0
taken.30:
    call show(r) // expect: 1
    r = 1
    if 2147483647 >= y goto taken.31
    r = 0
taken.31:
    call show(r) // expect: 1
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
