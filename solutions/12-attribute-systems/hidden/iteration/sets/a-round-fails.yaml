# A failed round is the last.
sets: { p: [4], q: [], r: [], s: [] }
# Each pair is a subset and its superset. A round applies them in order.
constraints: [[r, s], [q, r], [p, q]]
bound: 9
limit: [r, 0]
expect:
  - "rounds: 2"
  - "result: failure"
