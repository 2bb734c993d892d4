token digits = [0-9]*
// input: "x12yz3"
// expect: ?=x digits=12 ?=yz digits=3
