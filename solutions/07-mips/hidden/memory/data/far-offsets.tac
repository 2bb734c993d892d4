// Offsets from a global or a pointer may be negative, or too large for 16 bits.
// input: 5 6 7

global big size 200000 align 4 {
    199996: i32 99
}

function main(): i32 {
    x = call get()
    y = call get()
    z = call get()
    [@big + 32768] = x
    p = &[@big + 100000]
    [p + 65536] = y
    [p - 32772] = z
    n = [p - 67232]
    call show(n) // expect: 5
    n = [@big + 165536]
    call show(n) // expect: 6
    q = &[p - 40000]
    n = [q + 7228]
    call show(n) // expect: 7
    n = [p + 99996]
    call show(n) // expect: 99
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
