// A shift uses the low five bits of its count, whichever operand is a constant.
// input: -1234567 4 35

function main(): i32 {
    x = call get()
    r = x << 0
    call show(r) // expect: -1234567
    r = x << 1
    call show(r) // expect: -2469134
    r = x << 31
    call show(r) // expect: -2147483648
    r = x << 32
    call show(r) // expect: -1234567
    r = x << 33
    call show(r) // expect: -2469134
    r = x << -1
    call show(r) // expect: -2147483648
    r = x >> 0
    call show(r) // expect: -1234567
    r = x >> 1
    call show(r) // expect: -617284
    r = x >> 31
    call show(r) // expect: -1
    r = x >> 32
    call show(r) // expect: -1234567
    r = x >> 33
    call show(r) // expect: -617284
    r = x >> -1
    call show(r) // expect: -1
    x = call get()
    y = call get()
    r = 1 << x
    call show(r) // expect: 16
    r = -4096 << x
    call show(r) // expect: -65536
    r = 1 >> x
    call show(r) // expect: 0
    r = -4096 >> x
    call show(r) // expect: -256
    r = 1 << y
    call show(r) // expect: 8
    r = -4096 << y
    call show(r) // expect: -32768
    r = 1 >> y
    call show(r) // expect: 0
    r = -4096 >> y
    call show(r) // expect: -512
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
