token t = [a-c] "x" | [d-f] "y"
// expect: t matches cx dy
// expect: nothing matches cy dx gy
