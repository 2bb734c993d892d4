# Visiting these in the order of the text takes a round for each block.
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
  - { successors: [9], adds: i }
  - { successors: [10], adds: j }
  - { successors: [11], adds: k }
  - { successors: [12], adds: l }
  - { successors: [13], adds: m }
  - { successors: [14], adds: n }
  - { successors: [15], adds: o }
  - { successors: [16], adds: p }
  - { successors: [17], adds: q }
  - { successors: [18], adds: r }
  - { successors: [19], adds: s }
  - { successors: [], adds: t }
