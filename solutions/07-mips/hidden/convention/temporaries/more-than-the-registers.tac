// Thirty values outlive a call to a function that keeps twelve of its own.
// input: 17
// expect: 17
// expect: 1693541

function main(): i32 {
    x = call get()
    v0 = x * 2
    v1 = x * 3
    v2 = x * 4
    v3 = x * 5
    v4 = x * 6
    v5 = x * 7
    v6 = x * 8
    v7 = x * 9
    v8 = x * 10
    v9 = x * 11
    v10 = x * 12
    v11 = x * 13
    v12 = x * 14
    v13 = x * 15
    v14 = x * 16
    v15 = x * 17
    v16 = x * 18
    v17 = x * 19
    v18 = x * 20
    v19 = x * 21
    v20 = x * 22
    v21 = x * 23
    v22 = x * 24
    v23 = x * 25
    v24 = x * 26
    v25 = x * 27
    v26 = x * 28
    v27 = x * 29
    v28 = x * 30
    v29 = x * 31
    sum = call busy(x)
    sum = sum * 3
    sum = sum + v0
    sum = sum * 3
    sum = sum + v1
    sum = sum * 3
    sum = sum + v2
    sum = sum * 3
    sum = sum + v3
    sum = sum * 3
    sum = sum + v4
    sum = sum * 3
    sum = sum + v5
    sum = sum * 3
    sum = sum + v6
    sum = sum * 3
    sum = sum + v7
    sum = sum * 3
    sum = sum + v8
    sum = sum * 3
    sum = sum + v9
    sum = sum * 3
    sum = sum + v10
    sum = sum * 3
    sum = sum + v11
    sum = sum * 3
    sum = sum + v12
    sum = sum * 3
    sum = sum + v13
    sum = sum * 3
    sum = sum + v14
    sum = sum * 3
    sum = sum + v15
    sum = sum * 3
    sum = sum + v16
    sum = sum * 3
    sum = sum + v17
    sum = sum * 3
    sum = sum + v18
    sum = sum * 3
    sum = sum + v19
    sum = sum * 3
    sum = sum + v20
    sum = sum * 3
    sum = sum + v21
    sum = sum * 3
    sum = sum + v22
    sum = sum * 3
    sum = sum + v23
    sum = sum * 3
    sum = sum + v24
    sum = sum * 3
    sum = sum + v25
    sum = sum * 3
    sum = sum + v26
    sum = sum * 3
    sum = sum + v27
    sum = sum * 3
    sum = sum + v28
    sum = sum * 3
    sum = sum + v29
    call show(sum)
    return 0
}

function busy(n): i32 {
    w0 = n + 0
    w1 = n + 1
    w2 = n + 2
    w3 = n + 3
    w4 = n + 4
    w5 = n + 5
    w6 = n + 6
    w7 = n + 7
    w8 = n + 8
    w9 = n + 9
    w10 = n + 10
    w11 = n + 11
    call show(n)
    total = 0
    total = total + w0
    total = total + w1
    total = total + w2
    total = total + w3
    total = total + w4
    total = total + w5
    total = total + w6
    total = total + w7
    total = total + w8
    total = total + w9
    total = total + w10
    total = total + w11
    return total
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
