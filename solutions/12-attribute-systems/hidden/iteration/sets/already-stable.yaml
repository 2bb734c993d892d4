# There is always one round.
sets: { a: [1], b: [1, 5] }
# Each pair is a subset and its superset. A round applies them in order.
constraints: [[a, b]]
bound: 5
expect:
  - "rounds: 1"
  - "result: a = {1}, b = {1, 5}"
