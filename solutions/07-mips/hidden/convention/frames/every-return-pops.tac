// Each of a function's returns gives its frame back.
// input: 3000

function main(): i32 {
    n = call get()
    sum = 0
again:
    k = n % 3
    r = call pick(k)
    sum = sum + r
    n = n - 1
    if n != 0 goto again
    call show(sum) // expect: 111000
    return 0
}

function pick(k): i32 frame 8 {
  slot $x size 4 align 4 at 0
    [$x] = 100
    if k == 0 goto zero
    if k == 1 goto one
    x = [$x]
    return x
zero:
    return 1
one:
    r = call abs(-10)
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
