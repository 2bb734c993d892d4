// A temporary may be assigned again, and carry its value round a loop.
// input: 10

function main(): i32 {
    n = call get()
    sum = 0
again:
    sum = sum + n
    n = n - 1
    if n > 0 goto again
    call show(sum) // expect: 55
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
