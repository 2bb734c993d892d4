// x is 4 either way, but y is not.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    if a < b goto other
    x = 4
    y = 1
    goto join
other:
    x = 4
    y = 2
join:
    s = x * x
    s = s + 1
    s = s << 2
    r = s + y
    return r
}
