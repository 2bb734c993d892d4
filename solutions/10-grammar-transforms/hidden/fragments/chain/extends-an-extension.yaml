compose:
  chain:
    - rules: |
        Exp ::= Exp '+' Term | Term ;
        Term ::= Term '*' Factor | Factor ;
        Factor ::= 'int' | 'var' ;
      exports: [Exp, Term, Factor]
    - rules: |
        Factor ::= 'var' '(' Args ')' ;
        Args ::= Exp ;
      exports: [Args]
    - rules: |
        Args ::= Args ',' Exp | ε ;
# // expect: f ( 1 , x ) => (f ( (1 , x) ))
# // expect: f ( ) + f => ((f ( () )) + f)
