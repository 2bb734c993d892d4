// Copies of many sizes between addresses with no alignment.
// input: 3

global area size 200 align 8

function main(): i32 {
    seed = call get()
    p = &[@area]
    call fill(p, 200, seed)
    copy [p + 1] = [@area + 102] size 1 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1149294217
    copy [p + 3] = [@area + 103] size 2 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: -174360055
    copy [p + 5] = [@area + 104] size 3 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: -677891572
    copy [p + 7] = [@area + 105] size 5 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1200886411
    copy [p + 9] = [@area + 106] size 15 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1242652394
    copy [p + 11] = [@area + 107] size 16 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1585737033
    copy [p + 13] = [@area + 108] size 17 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1769720808
    copy [p + 15] = [@area + 109] size 33 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: -1153860665
    copy [p + 17] = [@area + 110] size 70 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: -1544434999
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
