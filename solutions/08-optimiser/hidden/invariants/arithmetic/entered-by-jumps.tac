// The loop is entered from two blocks, at a header below its body.
// try: 7 1
// try: 8 -1

function f(a, b): i32 {
    sum = 0
    if b < 0 goto test
    sum = 50
    goto test
body:
    t = b * 11
    u = t ^ 5
    sum = sum + u
    a = a - 1
test:
    if a > 0 goto body
    return sum
}
