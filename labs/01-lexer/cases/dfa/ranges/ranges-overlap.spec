token t = [a-m] "1" | [h-z] "2"
// expect: t matches a1 h1 h2 m1 m2 z2
// expect: nothing matches g2 n1
