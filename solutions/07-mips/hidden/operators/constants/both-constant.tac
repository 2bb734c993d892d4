// Every operator with two constant operands.
// input: 1000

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
    r = -29 /u 3
    r = r + x
    call show(r) // expect: 1431656755
    r = -29 %u 3
    r = r + x
    call show(r) // expect: 1002
    r = -29 & 3
    r = r + x
    call show(r) // expect: 1003
    r = -29 | 3
    r = r + x
    call show(r) // expect: 971
    r = -29 ^ 3
    r = r + x
    call show(r) // expect: 968
    r = -29 << 3
    r = r + x
    call show(r) // expect: 768
    r = -29 >> 3
    r = r + x
    call show(r) // expect: 996
    r = -29 >>u 3
    r = r + x
    call show(r) // expect: 536871908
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
    r = -29 <u 3
    r = r + x
    call show(r) // expect: 1000
    r = -29 <=u 3
    r = r + x
    call show(r) // expect: 1000
    r = -29 >u 3
    r = r + x
    call show(r) // expect: 1001
    r = -29 >=u 3
    r = r + x
    call show(r) // expect: 1001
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
