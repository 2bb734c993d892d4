// A call may change a global, and each call counts.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function bump(): void {
    t = [@g]
    t = t + 1
    [@g] = t
    return
}

function f(a, b): i32 {
    x = [@g]
    y = [@g]
    s = a * b
    call bump()
    call bump()
    z = [@g]
    t = a * b
    r = x + y
    r = r * z
    r = r + s
    r = r + t
    return r
}
