// Assembly reaches a global by its symbol.
// input: 20
// expect: 60

// asm: c_driver:
// asm:   addiu $sp, $sp, -24
// asm:   sw $ra, 20($sp)
// asm:   sw $a0, c_counter
// asm:   jal c_bump
// asm:   lw $v0, c_counter
// asm:   lw $ra, 20($sp)
// asm:   addiu $sp, $sp, 24
// asm:   jr $ra

global counter size 8 align 4 {
    4: "\x03"
}

function main(): i32 {
    n = call get()
    r = call driver(n)
    call show(r)
    return 0
}

function bump(): void {
    a = [@counter]
    b = [@counter + 4]
    a = a * b
    [@counter] = a
    return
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
