// More values outlive a call than there are saved registers.
// try: 3 4
// try: -7 2
// try: 0 0

function square(x): i32 {
    x = x * x
    return x
}

function f(a, b): i32 {
    v0 = a + 1
    v1 = a + 4
    v2 = a + 7
    v3 = a + 10
    v4 = a + 13
    v5 = a + 16
    v6 = a + 19
    v7 = a + 22
    v8 = a + 25
    v9 = a + 28
    v10 = a + 31
    v11 = a + 34
    v12 = a + 37
    r = call square(b)
    r = r ^ v0
    r = r + b
    r = r ^ v1
    r = r + b
    r = r ^ v2
    r = r + b
    r = r ^ v3
    r = r + b
    r = r ^ v4
    r = r + b
    r = r ^ v5
    r = r + b
    r = r ^ v6
    r = r + b
    r = r ^ v7
    r = r + b
    r = r ^ v8
    r = r + b
    r = r ^ v9
    r = r + b
    r = r ^ v10
    r = r + b
    r = r ^ v11
    r = r + b
    r = r ^ v12
    r = r + b
    return r
}
