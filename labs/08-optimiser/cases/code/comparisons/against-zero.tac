// Each of these is one branch.
// try: 3 4
// try: 4 4
// try: -7 2
// try: 0 0
// try: 5 -1

function f(a, b): i32 {
    r = 0
    if a < 0 goto s0
    r = r + 1
s0:
    if a <= 0 goto s1
    r = r + 2
s1:
    if b > 0 goto s2
    r = r + 4
s2:
    if b >= 0 goto s3
    r = r + 8
s3:
    if a == 0 goto s4
    r = r + 16
s4:
    if a != b goto s5
    r = r + 32
s5:
    return r
}
