# A strip of triangles, listed out of order.
registers: [r1, r2, r3]
costs: { a: 5, e: 5, b: 5, f: 5, g: 5, c: 5, d: 5 }
edges: [a b, a c, b c, b d, c d, c e, d e, d f, e f, e g, f g]
at most: 0
