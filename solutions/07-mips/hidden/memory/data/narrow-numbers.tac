// Numbers of every width, with gaps that read as zero.
// input: 0

global odd size 1 align 1 {
    0: i8 -3
}
global mixed size 20 align 4 {
    0: u8 200
    2: i16 -300
    6: u16 65000
    12: i32 4000000000
}

function main(): i32 {
    skip = call get()
    p = &[@mixed]
    p = p + skip
    n = i8 [@odd]
    call show(n) // expect: -3
    n = u8 [p]
    call show(n) // expect: 200
    n = i8 [p]
    call show(n) // expect: -56
    n = u8 [p + 1]
    call show(n) // expect: 0
    n = i16 [p + 2]
    call show(n) // expect: -300
    n = u16 [p + 2]
    call show(n) // expect: 65236
    n = u16 [p + 6]
    call show(n) // expect: 65000
    n = [p + 8]
    call show(n) // expect: 0
    n = [p + 12]
    call show(n) // expect: -294967296
    n = [p + 16]
    call show(n) // expect: 0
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
