// a and b must outlive the call.
// try: 3 4
// try: -7 2
// try: 0 0

function square(x): i32 {
    x = x * x
    return x
}

function f(a, b): i32 {
    x = call square(a)
    y = call square(b)
    r = x + y
    r = r + a
    r = r * b
    return r
}
