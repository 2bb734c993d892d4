// A callee may change its stack arguments, so each call must pass them afresh.
// input: 4 9

// asm: c_spoil:
// asm:   lw $t0, 16($sp)
// asm:   lw $t1, 20($sp)
// asm:   subu $v0, $t1, $t0
// asm:   sw $zero, 16($sp)
// asm:   sw $zero, 20($sp)
// asm:   jr $ra

function main(): i32 {
    x = call get()
    y = call get()
    r = call spoil(0, 0, 0, 0, x, y)
    call show(r) // expect: 5
    r = call spoil(0, 0, 0, 0, x, y)
    call show(r) // expect: 5
    call show(y) // expect: 9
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
