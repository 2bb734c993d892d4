// The load runs only when the loop does.
// try: 0 0
// try: 9 1

global g size 4 align 4

function f(a, b): i32 {
    p = 0
    if b == 0 goto go
    p = &[@g]
go:
    sum = 0
top:
    if a <= 0 goto done
    x = [p]
    t = b * 7
    u = t + 1
    sum = sum + x
    sum = sum + u
    a = a - 1
    goto top
done:
    return sum
}
