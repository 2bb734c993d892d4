# Four values at once, and three registers.
registers: [r1, r2, r3]
costs: { a: 9, b: 2, c: 30, d: 12 }
edges: [a b, a c, a d, b c, b d, c d]
at most: 2
