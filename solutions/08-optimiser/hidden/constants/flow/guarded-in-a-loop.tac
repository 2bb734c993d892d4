// x changes only on a path that x itself rules out.
// try: 6 1
// try: 3 3

function f(a, b): i32 {
    x = 1
top:
    if x == 1 goto same
    x = x + b
same:
    y = x * 8
    y = y + 2
    b = b + y
    a = a - 1
    if a > 0 goto top
    return b
}
