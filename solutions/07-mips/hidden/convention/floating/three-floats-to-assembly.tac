// The third of three floats travels in $a2.
// extensions: floating
// input: 9

// asm: c_combine:
// asm:   mtc1 $a2, $f2
// asm:   sub.s $f0, $f12, $f14
// asm:   div.s $f0, $f0, $f2
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    a = convert x from f64 to f32
    b = f32 call combine(f32 a, f32 2, f32 4)
    r = convert b from f32 to f64
    call show(f64 r) // expect: 1.75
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
