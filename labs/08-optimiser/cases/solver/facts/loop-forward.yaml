# Letters flow round a loop.
direction: forward
meet: union
boundary: "a"
blocks:
  - { successors: [1], adds: b }
  - { successors: [2, 3], removes: a }
  - { successors: [1], adds: c, removes: b }
  - { successors: [], adds: d }
