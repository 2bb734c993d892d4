// The call changes g.
// try: 6 3
// try: 9 -2

global g size 4 align 4

function bump(): void {
    t = [@g]
    t = t + 1
    [@g] = t
    return
}

function f(a, b): i32 {
    sum = 0
top:
    x = [@g]
    t = b * b
    u = t - 1
    call bump()
    sum = sum + x
    sum = sum + u
    a = a - 1
    if a > 0 goto top
    return sum
}
