// Data may hold quotes, backslashes, NULs and bytes above 127.
// input: 22

global text size 22 align 1 {
    0: "say \"hi\" \\n # no\x0d\n\x00\xff\xc3\xa9"
}

function main(): i32 {
    count = call get()
    p = &[@text]
    sum = call hash(p, count)
    call show(sum) // expect: 785694242
    return 0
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
