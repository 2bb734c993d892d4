// A temporary is written further down the text than it is read.
// input: 6
// expect: 11
// expect: 1036

function main(): i32 {
    goto start
use:
    other = 1000
    other = other + late
    call show(other)
    goto done
start:
    n = call get()
    late = n * n
    spare = 5
    spare = spare + n
    call show(spare)
    goto use
done:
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
