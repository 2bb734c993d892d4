// A constant on one path is not a constant.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    k = 2
    x = a
    if a > 0 goto join
    x = 5
join:
    m = k * 50
    n = m + k
    if n > 200 goto never
    r = x + n
    return r
never:
    return 0
}
