// Nothing leads to the middle.
// try: 3 4
// try: -7 2
// try: 0 0

global g size 4 align 4

function f(a, b): i32 {
    r = a + b
    goto end
    call putchar(63)
    [@g] = r
    r = r + 1
end:
    return r
}
