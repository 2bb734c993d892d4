// Every read can be of a.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    x = a
    y = x
    z = y
    s = z + y
    r = s * x
    return r
}
