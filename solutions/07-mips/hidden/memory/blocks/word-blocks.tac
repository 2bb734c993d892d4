// Aligned blocks of sizes around those at which a loop takes over.
// input: 11

global area size 700 align 8

function main(): i32 {
    seed = call get()
    p = &[@area]
    call fill(p, 700, seed)
    copy [p + 4] = [@area + 352] size 4 align 4
    sum = call hash(p, 700)
    call show(sum) // expect: -1934845026
    copy [p + 4] = [@area + 352] size 28 align 4
    sum = call hash(p, 700)
    call show(sum) // expect: -1072142946
    copy [p + 4] = [@area + 352] size 60 align 4
    sum = call hash(p, 700)
    call show(sum) // expect: 233577886
    copy [p + 4] = [@area + 352] size 64 align 4
    sum = call hash(p, 700)
    call show(sum) // expect: 1208898718
    copy [p + 4] = [@area + 352] size 68 align 4
    sum = call hash(p, 700)
    call show(sum) // expect: 1642335134
    copy [p + 4] = [@area + 352] size 132 align 4
    sum = call hash(p, 700)
    call show(sum) // expect: -1432650850
    clear [p + 360] size 8 align 8
    sum = call hash(p, 700)
    call show(sum) // expect: 1759805466
    clear [p + 360] size 56 align 8
    sum = call hash(p, 700)
    call show(sum) // expect: 1093579522
    clear [p + 360] size 64 align 8
    sum = call hash(p, 700)
    call show(sum) // expect: -1310474370
    clear [p + 360] size 72 align 8
    sum = call hash(p, 700)
    call show(sum) // expect: -1089829894
    clear [p + 360] size 264 align 8
    sum = call hash(p, 700)
    call show(sum) // expect: -2095353702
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
