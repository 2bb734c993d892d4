# The third round changes nothing.
sets: { a: [1], b: [2], c: [] }
# Each pair is a subset and its superset. A round applies them in order.
constraints: [[b, c], [a, b]]
bound: 10
expect:
  - "rounds: 3"
  - "result: a = {1}, b = {1, 2}, c = {1, 2}"
