// Sixteen doubles outlive a callee that changes every register it may, and $f20 outlives them.
// extensions: floating
// input: 1

// asm: c_spoil:
// asm:   mtc1 $zero, $f1
// asm:   mtc1 $zero, $f3
// asm:   mtc1 $zero, $f5
// asm:   mtc1 $zero, $f7
// asm:   mtc1 $zero, $f9
// asm:   mtc1 $zero, $f11
// asm:   mtc1 $zero, $f13
// asm:   mtc1 $zero, $f15
// asm:   mtc1 $zero, $f17
// asm:   mtc1 $zero, $f19
// asm:   jr $ra
// asm: c_driver:
// asm:   addiu $sp, $sp, -40
// asm:   sw $ra, 36($sp)
// asm:   sdc1 $f20, 16($sp)
// asm:   mov.d $f20, $f12
// asm:   jal c_sum
// asm:   sub.d $f0, $f0, $f20
// asm:   ldc1 $f20, 16($sp)
// asm:   lw $ra, 36($sp)
// asm:   addiu $sp, $sp, 40
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    r = f64 call driver(f64 x)
    call show(f64 r) // expect: 136
    return 0
}

function sum(f64 x): f64 {
    v1 = f64 x * 1
    v2 = f64 x * 2
    v3 = f64 x * 3
    v4 = f64 x * 4
    v5 = f64 x * 5
    v6 = f64 x * 6
    v7 = f64 x * 7
    v8 = f64 x * 8
    v9 = f64 x * 9
    v10 = f64 x * 10
    v11 = f64 x * 11
    v12 = f64 x * 12
    v13 = f64 x * 13
    v14 = f64 x * 14
    v15 = f64 x * 15
    v16 = f64 x * 16
    call spoil()
    x = f64 x + v1
    x = f64 x + v2
    x = f64 x + v3
    x = f64 x + v4
    x = f64 x + v5
    x = f64 x + v6
    x = f64 x + v7
    x = f64 x + v8
    x = f64 x + v9
    x = f64 x + v10
    x = f64 x + v11
    x = f64 x + v12
    x = f64 x + v13
    x = f64 x + v14
    x = f64 x + v15
    x = f64 x + v16
    return x
}

global get.format size 4 align 1 {
    0: "%lf"
}

function get(): f64 frame 8 {
  slot $x size 8 align 8 at 0
    format = &[@get.format]
    target = &[$x]
    call scanf(format, target)
    x = f64 [$x]
    return x
}

global show.format size 7 align 1 {
    0: "%.12g\n"
}

function show(f64 x): void {
    format = &[@show.format]
    call printf(format, f64 x)
    return
}
