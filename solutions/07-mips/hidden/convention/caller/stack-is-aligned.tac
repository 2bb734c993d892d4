// $sp is a multiple of 8 at a call with any number of arguments, from a frame of any size.
// input: 7

// asm: c_low:
// asm:   and $v0, $sp, $a0
// asm:   jr $ra

function main(): i32 {
    mask = call get()
    r = call low(mask)
    call show(r) // expect: 0
    r = call low(mask, 0, 0, 0, 0)
    call show(r) // expect: 0
    r = call low(mask, 0, 0, 0, 0, 0)
    call show(r) // expect: 0
    r = call low(mask, 0, 0, 0, 0, 0, 0)
    call show(r) // expect: 0
    r = call small(mask)
    call show(r) // expect: 0
    return 0
}

function small(mask): i32 frame 8 {
  slot $byte size 1 align 1 at 0
    i8 [$byte] = mask
    r = call low(mask)
    return r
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
