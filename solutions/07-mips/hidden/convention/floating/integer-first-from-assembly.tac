// After an integer, assembly passes a float in $a1 and a double in $a2 and $a3.
// extensions: floating
// input: 2.5

// asm: c_driver:
// asm:   addiu $sp, $sp, -40
// asm:   sw $ra, 36($sp)
// asm:   li $a0, 4
// asm:   lui $a1, 0x3f00
// asm:   mfc1 $a2, $f12
// asm:   mfc1 $a3, $f13
// asm:   add.d $f4, $f12, $f12
// asm:   sdc1 $f4, 16($sp)
// asm:   jal c_weigh
// asm:   cvt.d.s $f0, $f0
// asm:   lw $ra, 36($sp)
// asm:   addiu $sp, $sp, 40
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    r = f64 call driver(f64 x)
    call show(f64 r) // expect: -0.5
    return 0
}

function weigh(a, f32 b, f64 c, f64 d): f32 {
    r = convert a from i32 to f32
    r = f32 r * b
    c = f64 c - d
    rest = convert c from f64 to f32
    r = f32 r + rest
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
