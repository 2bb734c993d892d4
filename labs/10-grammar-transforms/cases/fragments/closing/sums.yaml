compose:
  rules: |
    Exp ::= Exp '+' Term | Term ;
    Term ::= Term '*' Factor | Factor ;
    Factor ::= 'int' | 'var' ;
  exports: [Exp, Term, Factor]
# // expect: 1 + 2 + x => ((1 + 2) + x)
# // expect: 1 + 2 * 3 => (1 + (2 * 3))
# // expect: 1 + * => error at 2
