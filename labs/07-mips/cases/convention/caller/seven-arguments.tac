// Assembly expects the arguments after the fourth from 16($sp) upwards.
// input: 5 7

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
// asm:   jr $ra

function main(): i32 {
    x = call get()
    y = call get()
    r = call weigh(1, 2, 3, 4, x, 6, y)
    call show(r) // expect: 1234567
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
