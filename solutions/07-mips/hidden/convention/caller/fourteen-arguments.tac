// Assembly expects ten arguments on the stack, some of them large constants.
// input: 6 7

// asm: c_weigh:
// asm:   li $t1, 10
// asm:   move $v0, $a0
// asm:   mul $v0, $v0, $t1
// asm:   addu $v0, $v0, $a1
// asm:   mul $v0, $v0, $t1
// asm:   addu $v0, $v0, $a2
// asm:   mul $v0, $v0, $t1
// asm:   addu $v0, $v0, $a3
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 16($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 20($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 24($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 28($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 32($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 36($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 40($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 44($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 48($sp)
// asm:   addu $v0, $v0, $t0
// asm:   mul $v0, $v0, $t1
// asm:   lw $t0, 52($sp)
// asm:   addu $v0, $v0, $t0
// asm:   jr $ra

function main(): i32 {
    x = call get()
    y = call get()
    r = call weigh(1, x, 3, 4, 100000, y, 0, -70000, 9, x, x, 2, y, 5)
    call show(r) // expect: 1641296259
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
