// Assembly keeps values in every callee-saved register while it calls a busy function.
// input: 5
// expect: 45131

// asm: c_driver:
// asm:   addiu $sp, $sp, -56
// asm:   sw $ra, 52($sp)
// asm:   sw $s0, 16($sp)
// asm:   sw $s1, 20($sp)
// asm:   sw $s2, 24($sp)
// asm:   sw $s3, 28($sp)
// asm:   sw $s4, 32($sp)
// asm:   sw $s5, 36($sp)
// asm:   sw $s6, 40($sp)
// asm:   sw $s7, 44($sp)
// asm:   sw $fp, 48($sp)
// asm:   li $s0, 1000
// asm:   li $s1, 2000
// asm:   li $s2, 3000
// asm:   li $s3, 4000
// asm:   li $s4, 5000
// asm:   li $s5, 6000
// asm:   li $s6, 7000
// asm:   li $s7, 8000
// asm:   li $fp, 9000
// asm:   jal c_busy
// asm:   addu $v0, $v0, $s0
// asm:   addu $v0, $v0, $s1
// asm:   addu $v0, $v0, $s2
// asm:   addu $v0, $v0, $s3
// asm:   addu $v0, $v0, $s4
// asm:   addu $v0, $v0, $s5
// asm:   addu $v0, $v0, $s6
// asm:   addu $v0, $v0, $s7
// asm:   addu $v0, $v0, $fp
// asm:   lw $s0, 16($sp)
// asm:   lw $s1, 20($sp)
// asm:   lw $s2, 24($sp)
// asm:   lw $s3, 28($sp)
// asm:   lw $s4, 32($sp)
// asm:   lw $s5, 36($sp)
// asm:   lw $s6, 40($sp)
// asm:   lw $s7, 44($sp)
// asm:   lw $fp, 48($sp)
// asm:   lw $ra, 52($sp)
// asm:   addiu $sp, $sp, 56
// asm:   jr $ra

function main(): i32 {
    n = call get()
    r = call driver(n)
    call show(r)
    return 0
}

function busy(n): i32 {
    v0 = n + 0
    v1 = n + 1
    v2 = n + 2
    v3 = n + 3
    v4 = n + 4
    v5 = n + 5
    v6 = n + 6
    v7 = n + 7
    v8 = n + 8
    v9 = n + 9
    v10 = n + 10
    v11 = n + 11
    r = call abs(n)
    r = r + v0
    r = r + v1
    r = r + v2
    r = r + v3
    r = r + v4
    r = r + v5
    r = r + v6
    r = r + v7
    r = r + v8
    r = r + v9
    r = r + v10
    r = r + v11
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
