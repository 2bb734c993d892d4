// After an integer, a double skips $a1 and travels in $a2 and $a3.
// extensions: floating
// input: 1.25

// asm: c_scale:
// asm:   mtc1 $a2, $f0
// asm:   mtc1 $a3, $f1
// asm:   mtc1 $a0, $f2
// asm:   cvt.d.w $f2, $f2
// asm:   mul.d $f0, $f0, $f2
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    r = f64 call scale(3, f64 x)
    call show(f64 r) // expect: 3.75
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
