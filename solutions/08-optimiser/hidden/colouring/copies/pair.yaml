# x and y can share the one register that each is allowed.
registers: [r1, r2, r3]
costs: { x: 5, y: 5, z: 5 }
edges: [x r1, y r1, z r1, z r2]
copies: { x y: 8, z r3: 2 }
at most: 0
