// The pointer may be an argument of its own call, and receive the result.
// extensions: function-pointers
// input: 4

global table size 4 align 4 {
    0: &[@last]
}

function main(): i32 {
    n = call get()
    f = [@table]
    f = call *f(1, 2, 3, 4, f, n)
    call show(f) // expect: 5
    return 0
}

function last(a, b, c, d, f, n): i32 {
    own = &[@last]
    same = f == own
    n = n + same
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
