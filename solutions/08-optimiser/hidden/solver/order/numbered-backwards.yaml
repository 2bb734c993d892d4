# Control runs from the highest number down.
direction: forward
meet: union
boundary: ""
blocks:
  - { successors: [23], adds: a }
  - { successors: [], adds: x }
  - { successors: [1], adds: w }
  - { successors: [2], adds: v }
  - { successors: [3], adds: u }
  - { successors: [4], adds: t }
  - { successors: [5], adds: s }
  - { successors: [6], adds: r }
  - { successors: [7], adds: q }
  - { successors: [8], adds: p }
  - { successors: [9], adds: o }
  - { successors: [10], adds: n }
  - { successors: [11], adds: m }
  - { successors: [12], adds: l }
  - { successors: [13], adds: k }
  - { successors: [14], adds: j }
  - { successors: [15], adds: i }
  - { successors: [16], adds: h }
  - { successors: [17], adds: g }
  - { successors: [18], adds: f }
  - { successors: [19], adds: e }
  - { successors: [20], adds: d }
  - { successors: [21], adds: c }
  - { successors: [22], adds: b }
