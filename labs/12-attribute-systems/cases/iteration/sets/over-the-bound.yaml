# Two rounds are not enough to be sure.
sets: { a: [1], b: [2], c: [] }
# Each pair is a subset and its superset. A round applies them in order.
constraints: [[b, c], [a, b]]
bound: 2
expect:
  - "rounds: 2"
  - "result: over the bound"
