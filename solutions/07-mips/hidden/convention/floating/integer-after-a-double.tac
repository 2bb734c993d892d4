// A leading double uses up $a0 and $a1, and a later one is aligned on the stack.
// extensions: floating
// input: 0.5

// asm: c_combine:
// asm:   mtc1 $a2, $f2
// asm:   cvt.d.w $f2, $f2
// asm:   ldc1 $f4, 16($sp)
// asm:   lwc1 $f6, 24($sp)
// asm:   cvt.d.s $f6, $f6
// asm:   mul.d $f0, $f12, $f2
// asm:   sub.d $f0, $f0, $f4
// asm:   div.d $f0, $f0, $f6
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    r = f64 call combine(f64 x, 30, f64 4, f32 8)
    call show(f64 r) // expect: 1.375
    return 0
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
