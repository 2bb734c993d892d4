// A call and a load both end what was known of their results.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function f(a, b): i32 {
    x = 9
    y = 8
    k = x * y
    x = call abs(a)
    [@g] = b
    y = [@g]
    if a < b goto on
    k = 72
on:
    j = k + 1
    j = j * 2
    r = x + y
    r = r + j
    return r
}
