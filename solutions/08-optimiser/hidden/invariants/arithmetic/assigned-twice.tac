// x has two assignments, and y is read before its one.
// try: 6 3
// try: 9 -2

function f(a, b): i32 {
    sum = 0
    y = 0
top:
    sum = sum + y
    y = b + 1
    x = b * 3
    odd = a & 1
    if odd == 0 goto join
    x = b * 5
join:
    k = b << 4
    m = k - b
    sum = sum + x
    sum = sum + m
    a = a - 1
    if a > 0 goto top
    return sum
}
