# A backward problem on a chain with two small loops.
direction: backward
meet: union
boundary: ""
blocks:
  - { successors: [1], adds: a }
  - { successors: [2], adds: b }
  - { successors: [3], adds: c }
  - { successors: [4], adds: d }
  - { successors: [5], adds: e }
  - { successors: [6], adds: f }
  - { successors: [7], adds: g }
  - { successors: [8], adds: h }
  - { successors: [9, 6], adds: i }
  - { successors: [10], adds: j }
  - { successors: [11], adds: k }
  - { successors: [12], adds: l }
  - { successors: [13], adds: m }
  - { successors: [14], adds: n }
  - { successors: [15], adds: o }
  - { successors: [16], adds: p }
  - { successors: [17], adds: q }
  - { successors: [18, 15], adds: r }
  - { successors: [19], adds: s }
  - { successors: [20], adds: t }
  - { successors: [21], adds: u }
  - { successors: [22], adds: v }
  - { successors: [23], adds: w }
  - { successors: [24], adds: x }
  - { successors: [25], adds: y }
  - { successors: [], adds: z }
