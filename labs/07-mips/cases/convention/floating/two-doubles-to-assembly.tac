// Assembly expects two leading doubles in $f12 and $f14, and answers in $f0.
// extensions: floating
// input: 7.5

// asm: c_minus:
// asm:   sub.d $f0, $f12, $f14
// asm:   jr $ra

function main(): i32 {
    x = f64 call get()
    r = f64 call minus(f64 x, f64 2)
    call show(f64 r) // expect: 5.5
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
