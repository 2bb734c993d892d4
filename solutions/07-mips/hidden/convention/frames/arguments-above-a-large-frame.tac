// Stack arguments are still found above a very large frame.
// input: 5 6

function main(): i32 {
    x = call get()
    y = call get()
    r = call far(1, 2, 3, 4, x, y)
    call show(r) // expect: 564
    return 0
}

function far(a, b, c, d, e, f): i32 frame 80000 {
  slot $area size 80000 align 4 at 0
    [$area + 79996] = d
    e = e * 100
    f = f * 10
    r = e + f
    d = [$area + 79996]
    r = r + d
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
