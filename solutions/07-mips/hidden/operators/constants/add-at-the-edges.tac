// Adding and subtracting constants on both sides of the 16-bit limit wraps and never traps.
// input: 2147483647

function main(): i32 {
    x = call get()
    r = x + 32767
    call show(r) // expect: -2147450882
    r = 32767 + x
    call show(r) // expect: -2147450882
    r = x + 32768
    call show(r) // expect: -2147450881
    r = 32768 + x
    call show(r) // expect: -2147450881
    r = x + -32768
    call show(r) // expect: 2147450879
    r = -32768 + x
    call show(r) // expect: 2147450879
    r = x + -32769
    call show(r) // expect: 2147450878
    r = -32769 + x
    call show(r) // expect: 2147450878
    r = x + -2147483648
    call show(r) // expect: -1
    r = -2147483648 + x
    call show(r) // expect: -1
    r = x - 32767
    call show(r) // expect: 2147450880
    r = 32767 - x
    call show(r) // expect: -2147450880
    r = x - 32768
    call show(r) // expect: 2147450879
    r = 32768 - x
    call show(r) // expect: -2147450879
    r = x - -32768
    call show(r) // expect: -2147450881
    r = -32768 - x
    call show(r) // expect: 2147450881
    r = x - -32769
    call show(r) // expect: -2147450880
    r = -32769 - x
    call show(r) // expect: 2147450880
    r = x - -2147483648
    call show(r) // expect: -1
    r = -2147483648 - x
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
