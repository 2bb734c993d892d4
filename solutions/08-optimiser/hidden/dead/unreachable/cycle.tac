// Two blocks that lead only to each other.
// try: 3 4
// try: -7 2
// try: 0 0

function f(a, b): i32 {
    if a < b goto less
    return a
ping:
    call putchar(49)
    if a > 0 goto pong
    goto less
pong:
    call putchar(50)
    goto ping
less:
    return b
}
