# A neighbour may be a register.
registers: [r1, r2, r3]
costs: { a: 5, b: 5, c: 5, d: 5 }
edges: [a r1, a r2, a b, b r1, c b, c d, d r3]
at most: 0
