// A remainder by zero that the loop never reaches.
// try: 0 0
// try: 10 4

function f(a, b): i32 {
    sum = 1
top:
    if a == 0 goto done
    m = 77 % b
    t = b - 1
    u = t << 2
    v = u | 1
    sum = sum * v
    sum = sum + m
    a = a - 1
    goto top
done:
    return sum
}
