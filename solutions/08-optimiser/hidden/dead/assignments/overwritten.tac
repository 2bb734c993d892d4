// The first values are never read, on any path.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = a * 3
    y = b * 5
    z = a ^ b
    if a < b goto other
    x = 1
    y = 2
    goto join
other:
    x = 3
    y = z
join:
    r = x + y
    return r
}
