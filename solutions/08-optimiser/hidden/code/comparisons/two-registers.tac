// An `slt` and a branch, with the operands in the right order.
// try: 3 4
// try: 4 4
// try: -7 2
// try: 0 0
// try: 5 -1

function f(a, b): i32 {
    r = 0
    if a < b goto s0
    r = r + 1
s0:
    if a <= b goto s1
    r = r + 2
s1:
    if a > b goto s2
    r = r + 4
s2:
    if a >= b goto s3
    r = r + 8
s3:
    if a <u b goto s4
    r = r + 16
s4:
    if a >=u b goto s5
    r = r + 32
s5:
    if a == b goto s6
    r = r + 64
s6:
    return r
}
