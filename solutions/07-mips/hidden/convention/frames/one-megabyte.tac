// Every part of a very large frame can be reached.
// input: 61
// expect: 61
// expect: 61
// expect: 11
// expect: 22
// expect: 33
// expect: 44
// expect: 55
// expect: 68

function main(): i32 {
    n = call get()
    r = call large(n)
    r = r + n
    call show(r)
    return 0
}

function large(n): i32 frame 1048584 {
  slot $big size 1048576 align 4 at 0
  slot $after size 4 align 4 at 1048576
    [$big] = n
    [$big + 32744] = 11
    [$big + 32748] = 22
    [$big + 32768] = 33
    [$big + 65536] = 44
    [$big + 1048572] = 55
    [$after] = 7
    call show(n)
    v = [$big]
    call show(v)
    v = [$big + 32744]
    call show(v)
    v = [$big + 32748]
    call show(v)
    v = [$big + 32768]
    call show(v)
    v = [$big + 65536]
    call show(v)
    v = [$big + 1048572]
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
