// A pointer is read by the store that uses it.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 frame 8 {
  slot $x size 8 align 4 at 0
    p = &[$x]
    q = p + 4
    s = q + 4
    t = &[$x + 4]
    [q] = a
    [p] = b
    v = [$x]
    r = [$x + 4]
    return r
}
