// A call through a pointer keeps the convention, and may lead into assembly.
// extensions: function-pointers
// input: 9

// asm: c_choose:
// asm:   la $v0, c_minus
// asm:   jr $ra
// asm: c_minus:
// asm:   subu $v0, $a0, $a1
// asm:   jr $ra

function main(): i32 {
    n = call get()
    f = call choose()
    r = call *f(n, 2)
    call show(r) // expect: 7
    return 0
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
