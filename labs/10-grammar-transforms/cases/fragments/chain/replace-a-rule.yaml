compose:
  chain:
    - rules: |
        Exp ::= Exp '+' Term | Term ;
        Term ::= Term '*' Factor | Factor ;
        Factor ::= 'int' | 'var' ;
      exports: [Exp, Term, Factor]
    - clears: [Factor]
      rules: |
        Factor ::= 'yes' | 'no' ;
# // expect: yes + no => (yes + no)
# // expect: 1 => error at 0
