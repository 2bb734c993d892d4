// Joining a function's name to a label, with a dot or an underscore, does not make it unique.
// input: -1

function main(): i32 {
    n = call get()
    n = call a(n)
    n = call a.b(n)
    n = call a_b(n)
    n = call f(n)
    n = call f.1(n)
    n = call g(n)
    n = call g_h(n)
    n = call k(n)
    n = call m(n)
    n = call p(n)
    n = call q(n)
    call show(n) // expect: 2048
    return 0
}

function a(n): i32 {
    if n > 0 goto b.c
    n = neg n
b.c:
    n = n + 1
    return n
}

function a.b(n): i32 {
    if n > 0 goto c
    n = neg n
c:
    n = n + 2
    return n
}

function a_b(n): i32 {
    if n > 0 goto c
    n = neg n
c:
    n = n + 4
    return n
}

function f(n): i32 {
    if n > 0 goto 1.x
    n = neg n
1.x:
    n = n + 8
    return n
}

function f.1(n): i32 {
    if n > 0 goto x
    n = neg n
x:
    n = n + 16
    return n
}

function g(n): i32 {
    if n > 0 goto h_i
    n = neg n
h_i:
    n = n + 32
    return n
}

function g_h(n): i32 {
    if n > 0 goto i
    n = neg n
i:
    n = n + 64
    return n
}

function k(n): i32 {
    if n > 0 goto k
    n = neg n
k:
    n = n + 128
    return n
}

function m(n): i32 {
    if n > 0 goto main
    n = neg n
main:
    n = n + 256
    return n
}

function p(n): i32 {
    if n > 0 goto c_show
    n = neg n
c_show:
    n = n + 512
    return n
}

function q(n): i32 {
    if n > 0 goto return
    n = neg n
return:
    n = n + 1024
    return n
}

global get.format size 3 align 1 {
    0: "%d"
}

function get(): i32 frame 8 {
  slot $n size 4 align 4 at 0
    format = &[@get.format]
    target = &[$n]
    call scanf(format, target)
    n = [$n]
    return n
}

global show.format size 4 align 1 {
    0: "%d\n"
}

function show(n): void {
    format = &[@show.format]
    call printf(format, n)
    return
}
