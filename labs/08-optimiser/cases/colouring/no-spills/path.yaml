# Colouring these in the order given needs a third register.
registers: [r1, r2]
costs: { a: 5, d: 5, b: 5, c: 5 }
edges: [a b, b c, c d]
at most: 0
