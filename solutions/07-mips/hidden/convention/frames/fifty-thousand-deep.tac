// Recursion 50,000 deep keeps a value in every frame.
// input: 50000

function main(): i32 {
    n = call get()
    r = call sum(n)
    call show(r) // expect: 1250025000
    return 0
}

function sum(n): i32 {
    if n == 0 goto done
    less = n - 1
    rest = call sum(less)
    n = n + rest
done:
    return n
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
