// An `slti` and a branch.
// try: 3 4
// try: 4 4
// try: -7 2
// try: 0 0
// try: 5 -1
// try: 32767 32768

function f(a, b): i32 {
    r = 0
    if a < 4 goto s0
    r = r + 1
s0:
    if a <= 4 goto s1
    r = r + 2
s1:
    if a > 4 goto s2
    r = r + 4
s2:
    if a >= 4 goto s3
    r = r + 8
s3:
    if b <u 4 goto s4
    r = r + 16
s4:
    if b >u 2 goto s5
    r = r + 32
s5:
    if b >= -1 goto s6
    r = r + 64
s6:
    if a <= 32767 goto s7
    r = r + 128
s7:
    return r
}
