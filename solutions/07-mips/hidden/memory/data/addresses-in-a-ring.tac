// Two globals point into each other, one of them with a negative addend.
// input: 8

global first size 8 align 4 {
    0: &[@second + 4]
    4: i32 111
}
global gap size 11 align 1 {
    0: "abcdefgh"
}
global second size 8 align 8 {
    0: &[@first - 4]
    4: i32 222
}

function main(): i32 {
    step = call get()
    p = [@first]
    n = [p]
    call show(n) // expect: 222
    p = [p - 4]
    p = p + step
    n = [p]
    call show(n) // expect: 111
    p = &[@second]
    low = p % 8
    call show(low) // expect: 0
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
