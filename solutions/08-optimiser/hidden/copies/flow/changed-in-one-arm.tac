// One path writes the source.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = a
    y = b
    if y == 0 goto join
    a = a + y
join:
    s = y * y
    s = s + y
    r = x * a
    r = r + s
    return r
}
