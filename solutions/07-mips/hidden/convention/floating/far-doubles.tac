// A double may lie beyond a 16-bit offset, in a frame or in a global.
// extensions: floating
// input: 3

global odd size 1 align 1

global far size 40008 align 8 {
    40000: f64 -inf
}

function main(): i32 frame 40008 {
  slot $far size 40008 align 8 at 0
    x = f64 call get()
    f64 [$far + 40000] = x
    y = f64 [@far + 40000]
    call show(f64 y) // expect: -inf
    z = f64 [$far + 40000]
    z = f64 z * x
    call show(f64 z) // expect: 9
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
