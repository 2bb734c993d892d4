// x is a on both paths. y is not b on both.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    y = b
    if a < b goto other
    x = a
    goto join
other:
    x = a
    y = 7
join:
    s = x * x
    s = s + x
    r = s + y
    return r
}
