// Forty values are alive at once, with no call among them.
// input: 321

function main(): i32 {
    x = call get()
    v0 = x + 0
    v1 = x + 1
    v2 = x + 4
    v3 = x + 9
    v4 = x + 16
    v5 = x + 25
    v6 = x + 36
    v7 = x + 49
    v8 = x + 64
    v9 = x + 81
    v10 = x + 100
    v11 = x + 121
    v12 = x + 144
    v13 = x + 169
    v14 = x + 196
    v15 = x + 225
    v16 = x + 256
    v17 = x + 289
    v18 = x + 324
    v19 = x + 361
    v20 = x + 400
    v21 = x + 441
    v22 = x + 484
    v23 = x + 529
    v24 = x + 576
    v25 = x + 625
    v26 = x + 676
    v27 = x + 729
    v28 = x + 784
    v29 = x + 841
    v30 = x + 900
    v31 = x + 961
    v32 = x + 1024
    v33 = x + 1089
    v34 = x + 1156
    v35 = x + 1225
    v36 = x + 1296
    v37 = x + 1369
    v38 = x + 1444
    v39 = x + 1521
    sum = 1
    sum = sum * 5
    sum = sum - v39
    sum = sum * 5
    sum = sum - v38
    sum = sum * 5
    sum = sum - v37
    sum = sum * 5
    sum = sum - v36
    sum = sum * 5
    sum = sum - v35
    sum = sum * 5
    sum = sum - v34
    sum = sum * 5
    sum = sum - v33
    sum = sum * 5
    sum = sum - v32
    sum = sum * 5
    sum = sum - v31
    sum = sum * 5
    sum = sum - v30
    sum = sum * 5
    sum = sum - v29
    sum = sum * 5
    sum = sum - v28
    sum = sum * 5
    sum = sum - v27
    sum = sum * 5
    sum = sum - v26
    sum = sum * 5
    sum = sum - v25
    sum = sum * 5
    sum = sum - v24
    sum = sum * 5
    sum = sum - v23
    sum = sum * 5
    sum = sum - v22
    sum = sum * 5
    sum = sum - v21
    sum = sum * 5
    sum = sum - v20
    sum = sum * 5
    sum = sum - v19
    sum = sum * 5
    sum = sum - v18
    sum = sum * 5
    sum = sum - v17
    sum = sum * 5
    sum = sum - v16
    sum = sum * 5
    sum = sum - v15
    sum = sum * 5
    sum = sum - v14
    sum = sum * 5
    sum = sum - v13
    sum = sum * 5
    sum = sum - v12
    sum = sum * 5
    sum = sum - v11
    sum = sum * 5
    sum = sum - v10
    sum = sum * 5
    sum = sum - v9
    sum = sum * 5
    sum = sum - v8
    sum = sum * 5
    sum = sum - v7
    sum = sum * 5
    sum = sum - v6
    sum = sum * 5
    sum = sum - v5
    sum = sum * 5
    sum = sum - v4
    sum = sum * 5
    sum = sum - v3
    sum = sum * 5
    sum = sum - v2
    sum = sum * 5
    sum = sum - v1
    sum = sum * 5
    sum = sum - v0
    call show(sum) // expect: -1328992787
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
