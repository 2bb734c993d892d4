// n holds all the way round, but old does not.
// try: 4 2
// try: 6 -1

function f(a, b): i32 {
    n = a
    old = b
    i = 0
top:
    b = b + old
    b = b + n
    t = n * n
    b = b ^ t
    i = i + 1
    if i < n goto top
    return b
}
