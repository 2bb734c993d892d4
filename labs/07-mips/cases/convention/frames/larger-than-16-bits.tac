// A frame may be too large for a 16-bit offset.
// input: 61
// expect: 61
// expect: 61
// expect: 11
// expect: 68

function main(): i32 {
    n = call get()
    r = call large(n)
    r = r + n
    call show(r)
    return 0
}

function large(n): i32 frame 40008 {
  slot $big size 40000 align 4 at 0
  slot $after size 4 align 4 at 40000
    [$big] = n
    [$big + 39996] = 11
    [$after] = 7
    call show(n)
    v = [$big]
    call show(v)
    v = [$big + 39996]
    call show(v)
    p = &[$after]
    v = [p]
    return v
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
