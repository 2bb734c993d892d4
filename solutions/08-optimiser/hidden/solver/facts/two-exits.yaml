# Every exit gets the boundary.
direction: backward
meet: intersection
boundary: "ab"
blocks:
  - { successors: [1, 2], adds: c }
  - { successors: [], removes: a, adds: d }
  - { successors: [3, 4] }
  - { successors: [2], adds: e }
  - { successors: [], adds: d }
