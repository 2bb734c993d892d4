// A constant may be converted to any integer type.
// input: 6

function main(): i32 {
    x = call get()
    r = convert 200 from i32 to i8
    r = r + x
    call show(r) // expect: -50
    r = convert -1 from i32 to u8
    r = r + x
    call show(r) // expect: 261
    r = convert 98304 from i32 to i16
    r = r + x
    call show(r) // expect: -32762
    r = convert -2 from i32 to u16
    r = r + x
    call show(r) // expect: 65540
    r = convert -9 from i32 to u32
    r = r + x
    call show(r) // expect: -3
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
