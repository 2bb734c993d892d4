// Unsigned comparisons with constants, of constants, and into an operand.
// input: 40000 -1 1000 -77 5

function main(): i32 {
    x = call get()
    y = call get()
    r = x <u 0
    call show(r) // expect: 0
    r = 0 <u x
    call show(r) // expect: 1
    r = x <u 40000
    call show(r) // expect: 0
    r = 40000 <u x
    call show(r) // expect: 0
    r = x <u 4294967295
    call show(r) // expect: 1
    r = 4294967295 <u x
    call show(r) // expect: 0
    r = x <=u 0
    call show(r) // expect: 0
    r = 0 <=u x
    call show(r) // expect: 1
    r = x <=u 40000
    call show(r) // expect: 1
    r = 40000 <=u x
    call show(r) // expect: 1
    r = x <=u 4294967295
    call show(r) // expect: 1
    r = 4294967295 <=u x
    call show(r) // expect: 0
    r = x >u 0
    call show(r) // expect: 1
    r = 0 >u x
    call show(r) // expect: 0
    r = x >u 40000
    call show(r) // expect: 0
    r = 40000 >u x
    call show(r) // expect: 0
    r = x >u 4294967295
    call show(r) // expect: 0
    r = 4294967295 >u x
    call show(r) // expect: 1
    r = x >=u 0
    call show(r) // expect: 1
    r = 0 >=u x
    call show(r) // expect: 0
    r = x >=u 40000
    call show(r) // expect: 1
    r = 40000 >=u x
    call show(r) // expect: 1
    r = x >=u 4294967295
    call show(r) // expect: 0
    r = 4294967295 >=u x
    call show(r) // expect: 1
    r = y <u 0
    call show(r) // expect: 0
    r = 0 <u y
    call show(r) // expect: 1
    r = y <u 40000
    call show(r) // expect: 0
    r = 40000 <u y
    call show(r) // expect: 1
    r = y <u 4294967295
    call show(r) // expect: 0
    r = 4294967295 <u y
    call show(r) // expect: 0
    r = y <=u 0
    call show(r) // expect: 0
    r = 0 <=u y
    call show(r) // expect: 1
    r = y <=u 40000
    call show(r) // expect: 0
    r = 40000 <=u y
    call show(r) // expect: 1
    r = y <=u 4294967295
    call show(r) // expect: 1
    r = 4294967295 <=u y
    call show(r) // expect: 1
    r = y >u 0
    call show(r) // expect: 1
    r = 0 >u y
    call show(r) // expect: 0
    r = y >u 40000
    call show(r) // expect: 1
    r = 40000 >u y
    call show(r) // expect: 0
    r = y >u 4294967295
    call show(r) // expect: 0
    r = 4294967295 >u y
    call show(r) // expect: 0
    r = y >=u 0
    call show(r) // expect: 1
    r = 0 >=u y
    call show(r) // expect: 0
    r = y >=u 40000
    call show(r) // expect: 1
    r = 40000 >=u y
    call show(r) // expect: 0
    r = y >=u 4294967295
    call show(r) // expect: 1
    r = 4294967295 >=u y
    call show(r) // expect: 1
    x = call get()
    r = -29 <u 3
    r = r + x
    call show(r) // expect: 1000
    r = -29 <=u 3
    r = r + x
    call show(r) // expect: 1000
    r = -29 >u 3
    r = r + x
    call show(r) // expect: 1001
    r = -29 >=u 3
    r = r + x
    call show(r) // expect: 1001
    x = call get()
    y = call get()
    r = x
    r = r <u y
    call show(r) // expect: 0
    r = y
    r = x <u r
    call show(r) // expect: 0
    r = x
    r = r <=u y
    call show(r) // expect: 0
    r = y
    r = x <=u r
    call show(r) // expect: 0
    r = x
    r = r >u y
    call show(r) // expect: 1
    r = y
    r = x >u r
    call show(r) // expect: 1
    r = x
    r = r >=u y
    call show(r) // expect: 1
    r = y
    r = x >=u r
    call show(r) // expect: 1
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
