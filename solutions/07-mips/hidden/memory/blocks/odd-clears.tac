// Clears of many sizes at addresses with no alignment.
// input: 7

global area size 200 align 8

function main(): i32 {
    seed = call get()
    p = &[@area]
    call fill(p, 200, seed)
    clear [p + 1] size 1 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1432274396
    clear [p + 3] size 2 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1703297725
    clear [p + 7] size 3 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1127752846
    clear [p + 13] size 9 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: -1065640970
    clear [p + 25] size 16 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1088400638
    clear [p + 45] size 23 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 718476895
    clear [p + 71] size 101 align 1
    sum = call hash(p, 200)
    call show(sum) // expect: 1058478879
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
