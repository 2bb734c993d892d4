// A callee changes every register that it may.
// input: 100

// asm: c_trample:
// asm:   li $v1, -1
// asm:   li $a0, -1
// asm:   li $a1, -1
// asm:   li $a2, -1
// asm:   li $a3, -1
// asm:   li $t0, -1
// asm:   li $t1, -1
// asm:   li $t2, -1
// asm:   li $t3, -1
// asm:   li $t4, -1
// asm:   li $t5, -1
// asm:   li $t6, -1
// asm:   li $t7, -1
// asm:   li $t8, -1
// asm:   li $t9, -1
// asm:   mult $t0, $t0
// asm:   li $v0, 2
// asm:   jr $ra

function main(): i32 frame 8 {
  slot $kept size 4 align 4 at 0
    x = call get()
    [$kept] = x
    v0 = x + 0
    v1 = x + 1
    v2 = x + 2
    v3 = x + 3
    v4 = x + 4
    v5 = x + 5
    v6 = x + 6
    v7 = x + 7
    v8 = x + 8
    v9 = x + 9
    r = call trample()
    old = [$kept]
    r = r + old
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
    call show(r) // expect: 1147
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
