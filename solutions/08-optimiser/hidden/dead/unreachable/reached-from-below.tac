// The block after the jump is reached by a later one.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function f(a, b): i32 {
    goto start
back:
    a = a * 2
    return a
    call putchar(33)
    return 0
start:
    a = a + b
    goto back
    [@g] = a
    goto start
}
