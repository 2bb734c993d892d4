// Comparisons with constants whose difference from the value overflows.
// input: -2147483648 -1 -2147483648 0

function main(): i32 {
    x = call get()
    y = call get()
    r = x == 1
    call show(r) // expect: 0
    r = 1 == x
    call show(r) // expect: 0
    r = x == 65535
    call show(r) // expect: 0
    r = 65535 == x
    call show(r) // expect: 0
    r = x == 2147483648
    call show(r) // expect: 1
    r = 2147483648 == x
    call show(r) // expect: 1
    r = x == 4294967295
    call show(r) // expect: 0
    r = 4294967295 == x
    call show(r) // expect: 0
    r = x != 1
    call show(r) // expect: 1
    r = 1 != x
    call show(r) // expect: 1
    r = x != 65535
    call show(r) // expect: 1
    r = 65535 != x
    call show(r) // expect: 1
    r = x != 2147483648
    call show(r) // expect: 0
    r = 2147483648 != x
    call show(r) // expect: 0
    r = x != 4294967295
    call show(r) // expect: 1
    r = 4294967295 != x
    call show(r) // expect: 1
    r = y == 1
    call show(r) // expect: 0
    r = 1 == y
    call show(r) // expect: 0
    r = y == 65535
    call show(r) // expect: 0
    r = 65535 == y
    call show(r) // expect: 0
    r = y == 2147483648
    call show(r) // expect: 0
    r = 2147483648 == y
    call show(r) // expect: 0
    r = y == 4294967295
    call show(r) // expect: 1
    r = 4294967295 == y
    call show(r) // expect: 1
    r = y != 1
    call show(r) // expect: 1
    r = 1 != y
    call show(r) // expect: 1
    r = y != 65535
    call show(r) // expect: 1
    r = 65535 != y
    call show(r) // expect: 1
    r = y != 2147483648
    call show(r) // expect: 1
    r = 2147483648 != y
    call show(r) // expect: 1
    r = y != 4294967295
    call show(r) // expect: 0
    r = 4294967295 != y
    call show(r) // expect: 0
    x = call get()
    y = call get()
    r = x < -2147483648
    call show(r) // expect: 0
    r = -2147483648 < x
    call show(r) // expect: 0
    r = x < 0
    call show(r) // expect: 1
    r = 0 < x
    call show(r) // expect: 0
    r = x < 2147483647
    call show(r) // expect: 1
    r = 2147483647 < x
    call show(r) // expect: 0
    r = x <= -2147483648
    call show(r) // expect: 1
    r = -2147483648 <= x
    call show(r) // expect: 1
    r = x <= 0
    call show(r) // expect: 1
    r = 0 <= x
    call show(r) // expect: 0
    r = x <= 2147483647
    call show(r) // expect: 1
    r = 2147483647 <= x
    call show(r) // expect: 0
    r = x > -2147483648
    call show(r) // expect: 0
    r = -2147483648 > x
    call show(r) // expect: 0
    r = x > 0
    call show(r) // expect: 0
    r = 0 > x
    call show(r) // expect: 1
    r = x > 2147483647
    call show(r) // expect: 0
    r = 2147483647 > x
    call show(r) // expect: 1
    r = x >= -2147483648
    call show(r) // expect: 1
    r = -2147483648 >= x
    call show(r) // expect: 1
    r = x >= 0
    call show(r) // expect: 0
    r = 0 >= x
    call show(r) // expect: 1
    r = x >= 2147483647
    call show(r) // expect: 0
    r = 2147483647 >= x
    call show(r) // expect: 1
    r = y < -2147483648
    call show(r) // expect: 0
    r = -2147483648 < y
    call show(r) // expect: 1
    r = y < 0
    call show(r) // expect: 0
    r = 0 < y
    call show(r) // expect: 0
    r = y < 2147483647
    call show(r) // expect: 1
    r = 2147483647 < y
    call show(r) // expect: 0
    r = y <= -2147483648
    call show(r) // expect: 0
    r = -2147483648 <= y
    call show(r) // expect: 1
    r = y <= 0
    call show(r) // expect: 1
    r = 0 <= y
    call show(r) // expect: 1
    r = y <= 2147483647
    call show(r) // expect: 1
    r = 2147483647 <= y
    call show(r) // expect: 0
    r = y > -2147483648
    call show(r) // expect: 1
    r = -2147483648 > y
    call show(r) // expect: 0
    r = y > 0
    call show(r) // expect: 0
    r = 0 > y
    call show(r) // expect: 0
    r = y > 2147483647
    call show(r) // expect: 0
    r = 2147483647 > y
    call show(r) // expect: 1
    r = y >= -2147483648
    call show(r) // expect: 1
    r = -2147483648 >= y
    call show(r) // expect: 0
    r = y >= 0
    call show(r) // expect: 1
    r = 0 >= y
    call show(r) // expect: 1
    r = y >= 2147483647
    call show(r) // expect: 0
    r = 2147483647 >= y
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
