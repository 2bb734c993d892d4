# Every node has two neighbours, yet two registers are enough.
registers: [r1, r2]
costs: { a: 5, b: 5, c: 5, d: 5 }
edges: [a b, b c, c d, d a]
at most: 0
