// Assembly passes four arguments in $a0 to $a3, and takes the result from $v0.
// input: 1
// expect: 1234

// asm: c_driver:
// asm:   addiu $sp, $sp, -24
// asm:   sw $ra, 20($sp)
// asm:   addiu $a1, $a0, 1
// asm:   addiu $a2, $a0, 2
// asm:   addiu $a3, $a0, 3
// asm:   jal c_weigh
// asm:   lw $ra, 20($sp)
// asm:   addiu $sp, $sp, 24
// asm:   jr $ra

function main(): i32 {
    n = call get()
    r = call driver(n)
    call show(r)
    return 0
}

function weigh(p0, p1, p2, p3): i32 {
    r = 0
    r = r * 10
    r = r + p0
    r = r * 10
    r = r + p1
    r = r * 10
    r = r + p2
    r = r * 10
    r = r + p3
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
