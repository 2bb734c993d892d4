# a arrives in r3, and c leaves in r2.
registers: [r1, r2, r3]
costs: { a: 5, b: 5, c: 5 }
edges: [a b]
copies: { a r3: 4, c r2: 4 }
at most: 0
