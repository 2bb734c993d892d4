// The division runs only when b is not 0.
// try: 8 0
// try: 7 5

function f(a, b): i32 {
    sum = 0
top:
    t = b + 3
    u = t * t
    sum = sum + u
    if b == 0 goto next
    q = 100 / b
    sum = sum + q
next:
    a = a - 1
    if a > 0 goto top
    return sum
}
