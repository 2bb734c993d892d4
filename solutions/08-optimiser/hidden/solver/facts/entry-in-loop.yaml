# The entry meets the boundary with its predecessors. Block 3 is unreachable.
direction: forward
meet: union
boundary: "a"
blocks:
  - { successors: [1], implies: [bc] }
  - { successors: [0, 2], adds: b, removes: a, implies: [cd] }
  - { successors: [] }
  - { successors: [2], adds: e }
