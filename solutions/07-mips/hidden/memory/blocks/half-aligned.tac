// Blocks aligned to 2 cannot be moved in words.
// input: 5

global area size 120 align 8

function main(): i32 {
    seed = call get()
    p = &[@area]
    call fill(p, 120, seed)
    copy [p + 2] = [@area + 64] size 6 align 2
    sum = call hash(p, 120)
    call show(sum) // expect: -1443756804
    copy [p + 10] = [@area + 62] size 42 align 2
    sum = call hash(p, 120)
    call show(sum) // expect: 132451708
    clear [p + 66] size 38 align 2
    sum = call hash(p, 120)
    call show(sum) // expect: -1682741559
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
