token square = [a-h] [1-8]
// expect: square matches a1 e4 h8
// expect: nothing matches a i1 a9 1a
