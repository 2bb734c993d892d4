# No node is easy, and still none need be spilled.
registers: [r1, r2]
costs: { a: 5, d: 5, b: 5, e: 5, c: 5, f: 5 }
edges: [a b, b c, c d, d e, e f, f a]
at most: 0
