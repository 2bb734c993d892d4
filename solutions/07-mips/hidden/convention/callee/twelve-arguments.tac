// Assembly passes eight of twelve arguments on the stack.
// input: -4
// expect: 1692931463

// asm: c_driver:
// asm:   addiu $sp, $sp, -56
// asm:   sw $ra, 52($sp)
// asm:   addiu $a1, $a0, 1
// asm:   addiu $a2, $a0, 2
// asm:   addiu $a3, $a0, 3
// asm:   addiu $t0, $a0, 4
// asm:   sw $t0, 16($sp)
// asm:   addiu $t0, $a0, 5
// asm:   sw $t0, 20($sp)
// asm:   addiu $t0, $a0, 6
// asm:   sw $t0, 24($sp)
// asm:   addiu $t0, $a0, 7
// asm:   sw $t0, 28($sp)
// asm:   addiu $t0, $a0, 8
// asm:   sw $t0, 32($sp)
// asm:   addiu $t0, $a0, 9
// asm:   sw $t0, 36($sp)
// asm:   addiu $t0, $a0, 10
// asm:   sw $t0, 40($sp)
// asm:   addiu $t0, $a0, 11
// asm:   sw $t0, 44($sp)
// asm:   jal c_weigh
// asm:   lw $ra, 52($sp)
// asm:   addiu $sp, $sp, 56
// asm:   jr $ra

function main(): i32 {
    n = call get()
    r = call driver(n)
    call show(r)
    return 0
}

function weigh(p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, p11): i32 {
    r = 0
    r = r * 10
    r = r + p0
    r = r * 10
    r = r + p1
    r = r * 10
    r = r + p2
    r = r * 10
    r = r + p3
    r = r * 10
    r = r + p4
    r = r * 10
    r = r + p5
    r = r * 10
    r = r + p6
    r = r * 10
    r = r + p7
    r = r * 10
    r = r + p8
    r = r * 10
    r = r + p9
    r = r * 10
    r = r + p10
    r = r * 10
    r = r + p11
    return r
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
