// A value is alive throughout the lines above its first mention, if control comes back to them.
// input: 6

function main(): i32 {
    goto start
use:
    waiting = 1000
    small = call abs(-3)
    sum = waiting + small
    twice = sum + sum
    call show(twice) // expect: 2006
    call show(late) // expect: 6
    return 0
start:
    late = call get()
    goto use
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
