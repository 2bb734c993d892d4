// Unsigned division and shifts with constants, of constants, and into an operand.
// input: -1001 -1234567 4 35 1000 -77 5

function main(): i32 {
    x = call get()
    r = x /u 8
    call show(r) // expect: 536870786
    r = 8 /u x
    call show(r) // expect: 0
    r = x /u -7
    call show(r) // expect: 0
    r = -7 /u x
    call show(r) // expect: 1
    r = x /u 100000
    call show(r) // expect: 42949
    r = 100000 /u x
    call show(r) // expect: 0
    r = x %u 8
    call show(r) // expect: 7
    r = 8 %u x
    call show(r) // expect: 8
    r = x %u -7
    call show(r) // expect: -1001
    r = -7 %u x
    call show(r) // expect: 994
    r = x %u 100000
    call show(r) // expect: 66295
    r = 100000 %u x
    call show(r) // expect: 100000
    x = call get()
    r = x >>u 0
    call show(r) // expect: -1234567
    r = x >>u 1
    call show(r) // expect: 2146866364
    r = x >>u 31
    call show(r) // expect: 1
    r = x >>u 32
    call show(r) // expect: -1234567
    r = x >>u 33
    call show(r) // expect: 2146866364
    r = x >>u -1
    call show(r) // expect: 1
    x = call get()
    y = call get()
    r = 1 >>u x
    call show(r) // expect: 0
    r = -4096 >>u x
    call show(r) // expect: 268435200
    r = 1 >>u y
    call show(r) // expect: 0
    r = -4096 >>u y
    call show(r) // expect: 536870400
    x = call get()
    r = -29 /u 3
    r = r + x
    call show(r) // expect: 1431656755
    r = -29 %u 3
    r = r + x
    call show(r) // expect: 1002
    r = -29 >>u 3
    r = r + x
    call show(r) // expect: 536871908
    x = call get()
    y = call get()
    r = x
    r = r /u y
    call show(r) // expect: 858993443
    r = y
    r = x /u r
    call show(r) // expect: 858993443
    r = x
    r = r %u y
    call show(r) // expect: 4
    r = y
    r = x %u r
    call show(r) // expect: 4
    r = x
    r = r >>u y
    call show(r) // expect: 134217725
    r = y
    r = x >>u r
    call show(r) // expect: 134217725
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
