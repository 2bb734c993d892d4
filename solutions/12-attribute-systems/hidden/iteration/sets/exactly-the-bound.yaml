# The last round that is allowed may be the one that stops.
sets: { p: [4], q: [], r: [], s: [] }
# Each pair is a subset and its superset. A round applies them in order.
constraints: [[r, s], [q, r], [p, q]]
bound: 4
expect:
  - "rounds: 4"
  - "result: p = {4}, q = {4}, r = {4}, s = {4}"
