# Block 2 is shut off, since no b reaches it.
direction: forward
meet: union
boundary: "a"
blocks:
  - { successors: [1, 2], guards: [{ to: 2, letter: b }] }
  - { successors: [3], adds: c }
  - { successors: [3], implies: [ad] }
  - { successors: [] }
