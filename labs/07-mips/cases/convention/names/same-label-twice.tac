// Two functions may use the same label.
// input: -4

function main(): i32 {
    n = call get()
    n = call first(n)
    n = call second(n)
    call show(n) // expect: 114
    return 0
}

function first(n): i32 {
    if n > 0 goto done
    n = neg n
done:
    n = n + 10
    return n
}

function second(n): i32 {
    if n > 0 goto done
    n = neg n
done:
    n = n + 100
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
