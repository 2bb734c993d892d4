// Caller and callee both keep values across a call.
// input: 10
// expect: 10
// expect: 1201

function main(): i32 {
    x = call get()
    v0 = x * 2
    v1 = x * 3
    v2 = x * 4
    sum = call busy(x)
    sum = sum * 3
    sum = sum + v0
    sum = sum * 3
    sum = sum + v1
    sum = sum * 3
    sum = sum + v2
    call show(sum)
    return 0
}

function busy(n): i32 {
    w0 = n + 0
    w1 = n + 1
    w2 = n + 2
    call show(n)
    total = 0
    total = total + w0
    total = total + w1
    total = total + w2
    return total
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
