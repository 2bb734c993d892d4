// Nothing below $sp survives a call.
// input: 30

// asm: c_deep:
// asm:   addiu $sp, $sp, -256
// asm:   addiu $t0, $sp, 256
// asm: rt_case.next:
// asm:   addiu $t0, $t0, -4
// asm:   sw $t0, 0($t0)
// asm:   bne $t0, $sp, rt_case.next
// asm:   addiu $sp, $sp, 256
// asm:   li $v0, 3
// asm:   jr $ra

function main(): i32 frame 8 {
  slot $kept size 4 align 4 at 0
    x = call get()
    [$kept] = x
    v0 = x + 0
    v1 = x + 1
    v2 = x + 2
    r = call deep()
    old = [$kept]
    r = r + old
    r = r + v0
    r = r + v1
    r = r + v2
    call show(r) // expect: 126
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
