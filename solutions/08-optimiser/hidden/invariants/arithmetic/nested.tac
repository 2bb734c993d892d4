// One value leaves both loops, and one only the inner.
// try: 4 2
// try: 5 -3

function f(a, b): i32 {
    sum = 0
    i = 0
outer:
    j = 0
inner:
    t = a * b
    u = t + i
    sum = sum + u
    sum = sum ^ j
    j = j + 1
    if j < 2 goto inner
    i = i + 1
    if i < a goto outer
    return sum
}
