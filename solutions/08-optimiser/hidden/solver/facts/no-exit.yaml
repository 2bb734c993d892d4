# A backward problem on a loop that never ends.
direction: backward
meet: union
boundary: "a"
blocks:
  - { successors: [1, 3] }
  - { successors: [2], adds: b }
  - { successors: [1], adds: c, removes: b }
  - { successors: [], implies: [ad] }
