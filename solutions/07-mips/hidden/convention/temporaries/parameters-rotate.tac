// Parameters are reassigned, and passed on in another order.
// input: 1 2 3

function main(): i32 {
    x = call get()
    y = call get()
    z = call get()
    r = call turn(x, y, z, 2)
    call show(r) // expect: 312
    return 0
}

function turn(a, b, c, n): i32 {
    if n == 0 goto done
    n = n - 1
    a = call turn(b, c, a, n)
    return a
done:
    a = a * 100
    b = b * 10
    a = a + b
    a = a + c
    return a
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
