# Two nodes that interfere cannot share, whatever it would save.
registers: [r1, r2, r3, r4]
costs: { a: 20, b: 20, c: 20 }
edges: [a b]
copies: { a b: 5, c r4: 9 }
at most: 5
