// A copy and a clear leave the temporaries that point at their blocks unchanged.
// input: 41 42

function main(): i32 frame 320 {
  slot $a size 160 align 4 at 0
  slot $b size 160 align 4 at 160
    x = call get()
    y = call get()
    from = &[$a]
    to = &[$b]
    clear [from] size 160 align 4
    [from] = x
    [from + 156] = y
    copy [to] = [from] size 160 align 4
    first = [to]
    last = [to + 156]
    middle = [to + 80]
    again = [from]
    call show(first) // expect: 41
    call show(last) // expect: 42
    call show(middle) // expect: 0
    call show(again) // expect: 41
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
