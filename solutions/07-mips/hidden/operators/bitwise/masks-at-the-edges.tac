// A negative mask has its high bits set, and one below 65536 does not.
// input: -305419897

function main(): i32 {
    x = call get()
    r = x & -1
    call show(r) // expect: -305419897
    r = -1 & x
    call show(r) // expect: -305419897
    r = x & -256
    call show(r) // expect: -305420032
    r = -256 & x
    call show(r) // expect: -305420032
    r = x & 32768
    call show(r) // expect: 32768
    r = 32768 & x
    call show(r) // expect: 32768
    r = x & 65535
    call show(r) // expect: 43399
    r = 65535 & x
    call show(r) // expect: 43399
    r = x & 65536
    call show(r) // expect: 65536
    r = 65536 & x
    call show(r) // expect: 65536
    r = x | -1
    call show(r) // expect: -1
    r = -1 | x
    call show(r) // expect: -1
    r = x | -256
    call show(r) // expect: -121
    r = -256 | x
    call show(r) // expect: -121
    r = x | 32768
    call show(r) // expect: -305419897
    r = 32768 | x
    call show(r) // expect: -305419897
    r = x | 65535
    call show(r) // expect: -305397761
    r = 65535 | x
    call show(r) // expect: -305397761
    r = x | 65536
    call show(r) // expect: -305419897
    r = 65536 | x
    call show(r) // expect: -305419897
    r = x ^ -1
    call show(r) // expect: 305419896
    r = -1 ^ x
    call show(r) // expect: 305419896
    r = x ^ -256
    call show(r) // expect: 305419911
    r = -256 ^ x
    call show(r) // expect: 305419911
    r = x ^ 32768
    call show(r) // expect: -305452665
    r = 32768 ^ x
    call show(r) // expect: -305452665
    r = x ^ 65535
    call show(r) // expect: -305441160
    r = 65535 ^ x
    call show(r) // expect: -305441160
    r = x ^ 65536
    call show(r) // expect: -305485433
    r = 65536 ^ x
    call show(r) // expect: -305485433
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
