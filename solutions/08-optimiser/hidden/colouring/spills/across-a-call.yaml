# Three values can only have the two saved registers.
registers: [t1, t2, s1, s2]
costs: { x: 20, a: 15, b: 3, c: 25 }
edges: [x a, x b, x c, a b, a c, b c, a t1, a t2, b t1, b t2, c t1, c t2]
at most: 3
