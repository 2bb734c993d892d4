// Every operator may write the temporary that it reads.
// input: -77 5

function main(): i32 {
    x = call get()
    y = call get()
    r = x
    r = r + y
    call show(r) // expect: -72
    r = y
    r = x + r
    call show(r) // expect: -72
    r = x
    r = r - y
    call show(r) // expect: -82
    r = y
    r = x - r
    call show(r) // expect: -82
    r = x
    r = r * y
    call show(r) // expect: -385
    r = y
    r = x * r
    call show(r) // expect: -385
    r = x
    r = r / y
    call show(r) // expect: -15
    r = y
    r = x / r
    call show(r) // expect: -15
    r = x
    r = r % y
    call show(r) // expect: -2
    r = y
    r = x % r
    call show(r) // expect: -2
    r = x
    r = r /u y
    call show(r) // expect: 858993443
    r = y
    r = x /u r
    call show(r) // expect: 858993443
    r = x
    r = r %u y
    call show(r) // expect: 4
    r = y
    r = x %u r
    call show(r) // expect: 4
    r = x
    r = r & y
    call show(r) // expect: 1
    r = y
    r = x & r
    call show(r) // expect: 1
    r = x
    r = r | y
    call show(r) // expect: -73
    r = y
    r = x | r
    call show(r) // expect: -73
    r = x
    r = r ^ y
    call show(r) // expect: -74
    r = y
    r = x ^ r
    call show(r) // expect: -74
    r = x
    r = r << y
    call show(r) // expect: -2464
    r = y
    r = x << r
    call show(r) // expect: -2464
    r = x
    r = r >> y
    call show(r) // expect: -3
    r = y
    r = x >> r
    call show(r) // expect: -3
    r = x
    r = r >>u y
    call show(r) // expect: 134217725
    r = y
    r = x >>u r
    call show(r) // expect: 134217725
    r = x
    r = r == y
    call show(r) // expect: 0
    r = y
    r = x == r
    call show(r) // expect: 0
    r = x
    r = r != y
    call show(r) // expect: 1
    r = y
    r = x != r
    call show(r) // expect: 1
    r = x
    r = r < y
    call show(r) // expect: 1
    r = y
    r = x < r
    call show(r) // expect: 1
    r = x
    r = r <= y
    call show(r) // expect: 1
    r = y
    r = x <= r
    call show(r) // expect: 1
    r = x
    r = r > y
    call show(r) // expect: 0
    r = y
    r = x > r
    call show(r) // expect: 0
    r = x
    r = r >= y
    call show(r) // expect: 0
    r = y
    r = x >= r
    call show(r) // expect: 0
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
