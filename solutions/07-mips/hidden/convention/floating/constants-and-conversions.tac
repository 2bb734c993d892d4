// Either operand may be a constant, and a conversion may go straight to a narrow type.
// extensions: floating
// input: -100.75

function main(): i32 {
    x = f64 call get()
    a = f64 1 / -inf
    call show(f64 a) // expect: -0
    n = convert x from f64 to i8
    a = convert n from i8 to f64
    a = f64 0.5 - a
    call show(f64 a) // expect: 100.5
    b = convert 4294967295 from u32 to f32
    c = convert b from f32 to f32
    if f32 b == nan goto end
    if f32 b > nan goto end
    a = convert c from f32 to f64
    call show(f64 a) // expect: 4294967296
    if f64 nan >= x goto end
    if f32 0.1 != 0.1 goto end
    x = f64 neg x
    call show(f64 x) // expect: 100.75
end:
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
