let sign = "+" | "-"
token t = "e" sign "1"
// expect: t matches e+1 e-1
// expect: nothing matches e+ -1
