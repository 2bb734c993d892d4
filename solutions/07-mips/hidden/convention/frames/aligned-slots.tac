// A slot is as aligned as it asks, whatever else is in the frame.
// input: 8

function main(): i32 {
    unit = call get()
    a = call low(unit)
    call show(a) // expect: 0
    a = call lower(unit, 0, 0, 0, 0)
    call show(a) // expect: 0
    return 0
}

function low(unit): i32 frame 16 {
  slot $byte size 1 align 1 at 0
  slot $wide size 8 align 8 at 8
    p = &[$wide]
    p = p % unit
    return p
}

function lower(unit, b, c, d, e): i32 frame 8 {
  slot $wide size 8 align 8 at 0
    r = call low(unit)
    p = &[$wide]
    p = p % unit
    p = p + r
    return p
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
