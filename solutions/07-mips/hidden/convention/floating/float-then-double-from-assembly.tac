// Assembly passes a float in $f12, a double in $f14 and an integer on the stack.
// extensions: floating
// input: 6

// asm: c_driver:
// asm:   addiu $sp, $sp, -40
// asm:   sw $ra, 36($sp)
// asm:   add.d $f14, $f12, $f12
// asm:   cvt.s.d $f12, $f12
// asm:   li $t0, 5
// asm:   sw $t0, 16($sp)
// asm:   jal c_weigh
// asm:   neg.d $f0, $f0
// asm:   lw $ra, 36($sp)
// asm:   addiu $sp, $sp, 40
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    r = f64 call driver(f64 x)
    call show(f64 r) // expect: -1.2
    return 0
}

function weigh(f32 a, f64 b, c): f64 {
    x = convert a from f32 to f64
    y = convert c from i32 to f64
    r = f64 b - x
    r = f64 r / y
    return r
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
