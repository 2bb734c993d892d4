// Copies that overwrite each other.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    k = b * 3
    c = k
    t = a
    a = b
    b = t
    s = c + c
    s = s + c
    s = s * c
    s = s ^ c
    s = s - c
    r = a - b
    r = r + s
    return r
}
