// last is read only on the next turn of the loop.
// try: 4 1
// try: 7 2

function f(a, b): i32 {
    last = 0
    sum = 0
top:
    sum = sum + last
    waste = sum * b
    more = waste + 1
    last = a
    a = a - 1
    if a > 0 goto top
    return sum
}
