# Each stays where it arrived.
registers: [r1, r2, r3, r4]
costs: { p: 5, q: 5 }
edges: [p q]
copies: { p r4: 3, q r3: 3 }
at most: 0
