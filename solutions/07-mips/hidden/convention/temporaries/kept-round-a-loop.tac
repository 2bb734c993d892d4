// A value that is last mentioned early in a loop is still needed on the next turn.
// input: 7

function main(): i32 {
    step = call get()
    sum = 0
    i = 0
again:
    sum = sum + step
    a = i * 100
    b = a + 1
    c = a + b
    sum = sum + c
    i = i + 1
    if i < 3 goto again
    call show(sum) // expect: 624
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
