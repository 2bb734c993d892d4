// Assembly calls back through a pointer that it is given.
// extensions: function-pointers
// input: 6

// asm: c_apply:
// asm:   addiu $sp, $sp, -40
// asm:   sw $ra, 36($sp)
// asm:   move $t9, $a0
// asm:   move $a0, $a1
// asm:   jalr $t9
// asm:   addiu $v0, $v0, 1
// asm:   lw $ra, 36($sp)
// asm:   addiu $sp, $sp, 40
// asm:   jr $ra

function main(): i32 {
    n = call get()
    f = &[@square]
    r = call apply(f, n)
    call show(r) // expect: 37
    return 0
}

function square(n): i32 {
    n = n * n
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
