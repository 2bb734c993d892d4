token t = [a-z] "1" | [f-t] "2" | [k-m] "3"
// expect: t matches l1 l2 l3 t2 z1
// expect: nothing matches j3 n3 e2 u2
