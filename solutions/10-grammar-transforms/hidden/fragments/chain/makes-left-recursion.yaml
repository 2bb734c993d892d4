compose:
  chain:
    - rules: |
        Exp ::= Exp '+' Term | Term ;
        Term ::= Term '*' Factor | Factor ;
        Factor ::= 'int' | 'var' ;
      exports: [Exp, Term, Factor]
    - rules: |
        Factor ::= Call ;
        Call ::= Factor '!' ;
# // expect: 2 * 3 ! ! => (2 * ((3 !) !))
