// A block that nothing leads to is still a block.

function f(a, b): i32 {
    x = a + 1
    goto end
    x = b * 2
    y = x
lost:
    x = x + y
end:
    r = x + b
    return r
}
