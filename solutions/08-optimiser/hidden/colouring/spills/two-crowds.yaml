# Each crowd must lose its cheapest.
registers: [r1, r2, r3]
costs: { a: 50, b: 1, c: 40, d: 2, e: 60, f: 70, g: 4, h: 80, i: 90 }
edges: [a b, a c, a d, a e, b c, b d, b e, c d, c e, d e, f g, f h, f i, g h, g i, h i, e f]
at most: 7
