// k is constant round the loop, and i is not.
// try: 4 1
// try: 9 -2

function f(a, b): i32 {
    k = 3
    i = 0
    sum = 0
top:
    t = k * 5
    u = t + 1
    sum = sum + u
    sum = sum + i
    i = i + 1
    if i < a goto top
    r = sum + b
    return r
}
