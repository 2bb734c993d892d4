// A narrow store changes only its own bytes.
// input: 305419896

global word size 8 align 4

function main(): i32 {
    x = call get()
    [@word] = -1
    [@word + 4] = -1
    i16 [@word + 2] = x
    u8 [@word + 5] = x
    n = [@word]
    call show(n) // expect: 1450770431
    n = [@word + 4]
    call show(n) // expect: -34561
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
