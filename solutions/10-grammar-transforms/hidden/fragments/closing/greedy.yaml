compose:
  rules: |
    Root ::= Exp ;
    Exp ::= 'let' 'var' '=' Exp 'in' Exp | Exp '+' Term | Term ;
    Term ::= Term '*' Factor | Factor ;
    Factor ::= 'int' | 'var' ;
  exports: [Exp, Term, Factor]
greedy: true
# // expect: let x = 1 in x + 2 => (let x = 1 in (x + 2))
