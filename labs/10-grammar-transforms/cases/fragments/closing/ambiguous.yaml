compose:
  rules: |
    Root ::= Exp ;
    Exp ::= 'let' 'var' '=' Exp 'in' Exp | Exp '+' Term | Term ;
    Term ::= Term '*' Factor | Factor ;
    Factor ::= 'int' | 'var' ;
  exports: [Exp, Term, Factor]
# // expect: 1 => conflict on +
