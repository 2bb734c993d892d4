// Ten values that are last mentioned early in a loop are still needed on the next turn.
// input: 7

function main(): i32 {
    step = call get()
    k1 = step + 1
    k2 = step + 2
    k3 = step + 3
    k4 = step + 4
    k5 = step + 5
    k6 = step + 6
    k7 = step + 7
    k8 = step + 8
    k9 = step + 9
    sum = 0
    i = 0
again:
    sum = sum + step
    sum = sum + k1
    sum = sum + k2
    sum = sum + k3
    sum = sum + k4
    sum = sum + k5
    sum = sum + k6
    sum = sum + k7
    sum = sum + k8
    sum = sum + k9
    a = i * 100
    b = call abs(a)
    b = a + b
    sum = sum + b
    i = i + 1
    if i < 3 goto again
    call show(sum) // expect: 945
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
