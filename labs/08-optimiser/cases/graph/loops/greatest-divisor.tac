// Values that go round a loop.

function f(a, b): i32 {
    steps = 0
test:
    if b == 0 goto done
    r = a % b
    a = b
    b = r
    steps = steps + 1
    goto test
done:
    return a
}
