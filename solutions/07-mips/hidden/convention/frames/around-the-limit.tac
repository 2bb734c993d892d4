// Frames whose sizes lie on both sides of 32,768.
// input: 1

function main(): i32 {
    n = call get()
    n = call edge0(n)
    n = call edge1(n)
    n = call edge2(n)
    n = call edge3(n)
    n = call edge4(n)
    n = call edge5(n)
    call show(n) // expect: 127
    return 0
}

function edge0(n): i32 frame 32736 {
  slot $area size 32736 align 4 at 0
    [$area + 32732] = n
    n = call next(n)
    old = [$area + 32732]
    n = n + old
    return n
}

function edge1(n): i32 frame 32744 {
  slot $area size 32744 align 4 at 0
    [$area + 32740] = n
    n = call next(n)
    old = [$area + 32740]
    n = n + old
    return n
}

function edge2(n): i32 frame 32752 {
  slot $area size 32752 align 4 at 0
    [$area + 32748] = n
    n = call next(n)
    old = [$area + 32748]
    n = n + old
    return n
}

function edge3(n): i32 frame 32760 {
  slot $area size 32760 align 4 at 0
    [$area + 32756] = n
    n = call next(n)
    old = [$area + 32756]
    n = n + old
    return n
}

function edge4(n): i32 frame 32768 {
  slot $area size 32768 align 4 at 0
    [$area + 32764] = n
    n = call next(n)
    old = [$area + 32764]
    n = n + old
    return n
}

function edge5(n): i32 frame 32776 {
  slot $area size 32776 align 4 at 0
    [$area + 32772] = n
    n = call next(n)
    old = [$area + 32772]
    n = n + old
    return n
}

function next(n): i32 {
    n = n + 1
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
