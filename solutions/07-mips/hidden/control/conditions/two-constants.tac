// Every comparison, in a branch on two constants.
// input: 9

function main(): i32 {
    x = call get()
    r = x
    if -1 == 1 goto taken.0
    r = 0
taken.0:
    call show(r) // expect: 0
    r = x
    if -1 != 1 goto taken.1
    r = 0
taken.1:
    call show(r) // expect: 9
    r = x
    if -1 < 1 goto taken.2
    r = 0
taken.2:
    call show(r) // expect: 9
    r = x
    if -1 <= 1 goto taken.3
    r = 0
taken.3:
    call show(r) // expect: 9
    r = x
    if -1 > 1 goto taken.4
    r = 0
taken.4:
    call show(r) // expect: 0
    r = x
    if -1 >= 1 goto taken.5
    r = 0
taken.5:
    call show(r) // expect: 0
    r = x
    if -1 <u 1 goto taken.6
    r = 0
taken.6:
    call show(r) // expect: 0
    r = x
    if -1 <=u 1 goto taken.7
    r = 0
taken.7:
    call show(r) // expect: 0
    r = x
    if -1 >u 1 goto taken.8
    r = 0
taken.8:
    call show(r) // expect: 9
    r = x
    if -1 >=u 1 goto taken.9
    r = 0
taken.9:
    call show(r) // expect: 9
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
