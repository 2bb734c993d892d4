// A block that is aligned to 4 need not be a whole number of words.
// input: 5

global area size 200 align 8

function main(): i32 {
    seed = call get()
    p = &[@area]
    call fill(p, 200, seed)
    copy [p + 4] = [@area + 100] size 7 align 4
    copy [p + 16] = [@area + 104] size 70 align 4
    clear [p + 180] size 9 align 4
    sum = call hash(p, 200)
    call show(sum) // expect: -941204383
    return 0
}

function fill(p, count, byte): void {
next:
    if count == 0 goto done
    i8 [p] = byte
    byte = byte + 1
    p = p + 1
    count = count - 1
    goto next
done:
    return
}

function hash(p, count): i32 {
    sum = 0
next:
    if count == 0 goto done
    byte = u8 [p]
    sum = sum * 31
    sum = sum + byte
    p = p + 1
    count = count - 1
    goto next
done:
    return sum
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
