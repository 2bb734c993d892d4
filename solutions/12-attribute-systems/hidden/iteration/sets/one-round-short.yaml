# No round runs past the bound.
sets: { p: [4], q: [], r: [], s: [] }
# Each pair is a subset and its superset. A round applies them in order.
constraints: [[r, s], [q, r], [p, q]]
bound: 3
expect:
  - "rounds: 3"
  - "result: over the bound"
