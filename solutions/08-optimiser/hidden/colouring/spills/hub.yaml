# Spilling the one in the middle frees all the rest.
registers: [r1, r2]
costs: { a: 6, b: 6, c: 6, h: 8, d: 6, e: 6, f: 6 }
edges: [a b, c d, e f, h a, h b, h c, h d, h e, h f]
at most: 8
