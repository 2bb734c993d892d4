// A shift would round a negative number the wrong way.
// try: -7 -9
// try: 7 9
// try: -1 -16

function f(a, b): i32 {
    x = a / 2
    y = b % 8
    x = x * 32
    x = x + 3
    y = y * 4
    y = y + 100
    y = y /u 2
    y = y %u 64
    r = x + y
    r = r * 2
    r = r - 1
    return r
}
