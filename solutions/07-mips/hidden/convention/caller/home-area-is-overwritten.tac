// A callee with no arguments still owns the 16 bytes above its caller's $sp.
// input: 10

// asm: c_scribble:
// asm:   li $t0, -1
// asm:   sw $t0, 0($sp)
// asm:   sw $t0, 4($sp)
// asm:   sw $t0, 8($sp)
// asm:   sw $t0, 12($sp)
// asm:   li $v0, 1
// asm:   jr $ra

function main(): i32 frame 8 {
  slot $kept size 4 align 4 at 0
    x = call get()
    [$kept] = x
    v0 = x + 0
    v1 = x + 1
    r = call scribble()
    old = [$kept]
    r = r + old
    r = r + v0
    r = r + v1
    call show(r) // expect: 32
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
