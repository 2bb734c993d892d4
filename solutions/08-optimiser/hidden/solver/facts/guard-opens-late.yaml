# An edge opens on the third time round.
direction: forward
meet: union
boundary: "a"
blocks:
  - { successors: [1] }
  - { successors: [1, 2, 3], implies: [ab, bc], guards: [{ to: 2, letter: c }, { to: 3, letter: z }] }
  - { successors: [4], implies: [ce] }
  - { successors: [4], implies: [af] }
  - { successors: [] }
