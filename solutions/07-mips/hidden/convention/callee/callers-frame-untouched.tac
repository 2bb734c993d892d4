// A function may use the 16 bytes above its caller's $sp, but not the words above those.
// input: 3
// expect: 4
// expect: 7303

// asm: c_driver:
// asm:   addiu $sp, $sp, -32
// asm:   sw $ra, 28($sp)
// asm:   li $t0, 7000
// asm:   sw $t0, 16($sp)
// asm:   li $t0, 300
// asm:   sw $t0, 20($sp)
// asm:   addiu $a1, $a0, 1
// asm:   jal c_work
// asm:   lw $t0, 16($sp)
// asm:   lw $t1, 20($sp)
// asm:   addu $v0, $v0, $t0
// asm:   addu $v0, $v0, $t1
// asm:   lw $ra, 28($sp)
// asm:   addiu $sp, $sp, 32
// asm:   jr $ra

function main(): i32 {
    n = call get()
    r = call driver(n)
    call show(r)
    return 0
}

function work(a, b): i32 frame 16 {
  slot $x size 16 align 4 at 0
    [$x] = a
    [$x + 12] = b
    call show(b)
    r = [$x]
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
