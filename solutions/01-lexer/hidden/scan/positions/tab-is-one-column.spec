token n = [0-9]
skip blank = [\t\f]
// input: "\t1\t\t2\f3"
// expect: n=1 n=2 n=3
// places: 1:2 1:5 1:7
