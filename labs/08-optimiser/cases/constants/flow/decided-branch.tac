// The branch always goes one way, so x has one value.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    debug = 0
    x = 10
    if debug == 0 goto on
    x = a
on:
    y = x * x
    y = y + x
    y = y / 2
    r = y + b
    return r
}
