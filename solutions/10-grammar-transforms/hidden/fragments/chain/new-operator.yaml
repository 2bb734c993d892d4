compose:
  chain:
    - rules: |
        Exp ::= Exp '+' Term | Term ;
        Term ::= Term '*' Factor | Factor ;
        Factor ::= 'int' | 'var' ;
      exports: [Exp, Term, Factor]
    - rules: |
        Exp ::= Exp '-' Term ;
# // expect: 1 - 2 + 3 - 4 => (((1 - 2) + 3) - 4)
