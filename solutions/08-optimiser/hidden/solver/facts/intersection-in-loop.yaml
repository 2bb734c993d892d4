# The first guess must be the largest.
direction: forward
meet: intersection
boundary: "a"
blocks:
  - { successors: [1], adds: bc }
  - { successors: [2, 4] }
  - { successors: [3], removes: c, adds: d }
  - { successors: [1] }
  - { successors: [], adds: e }
