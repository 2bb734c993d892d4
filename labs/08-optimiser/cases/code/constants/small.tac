// Each constant fits in its instruction.
// try: 3 4
// try: -7 2
// try: 32768 -32769
// try: 0 0

function f(a, b): i32 {
    x = a + 5
    x = x & 255
    x = x << 3
    y = b - 9
    y = y | 4096
    y = y ^ 77
    y = y >> 1
    r = x + y
    r = r + 1
    r = r >>u 1
    return r
}
