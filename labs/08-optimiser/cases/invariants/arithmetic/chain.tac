// Moving t frees u.
// try: 6 3
// try: 9 -2

function f(a, b): i32 {
    sum = 0
    i = 0
top:
    if i >= a goto done
    t = b * b
    u = t + a
    v = u * i
    sum = sum + v
    i = i + 1
    goto top
done:
    return sum
}
