// Both sides of the branch lead to one block.

function f(a, b): i32 {
    x = a
    if a == b goto next
next:
    y = x + b
    x = y + y
    if y > 0 goto last
    x = x + a
last:
    return x
}
