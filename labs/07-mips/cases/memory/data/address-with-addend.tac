// A global may start out pointing into the middle of a later one.
// input: 1

global middle size 4 align 4 {
    0: &[@numbers + 4]
}
global numbers size 12 align 4 {
    0: i32 10
    4: i32 20
    8: i32 30
}

function main(): i32 {
    i = call get()
    p = [@middle]
    step = i * 4
    p = p + step
    n = [p]
    call show(n) // expect: 30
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
