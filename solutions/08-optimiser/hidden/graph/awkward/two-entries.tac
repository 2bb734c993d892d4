// A cycle that can be entered in two places.

function f(a, b): i32 {
    x = 0
    y = 1
    if a > 0 goto right
left:
    x = x + y
    if x > b goto done
middle:
    z = x
    y = z + 1
right:
    y = y + a
    if y < 100 goto left
    if y < 200 goto middle
done:
    return x
}
