compose:
  chain:
    - rules: |
        Root ::= Exp ;
        Exp ::= 'let' 'var' '=' Exp 'in' Exp | Exp '+' Term | Term ;
        Term ::= Term '*' Factor | Factor ;
        Factor ::= 'int' | 'var' ;
      exports: [Exp, Term, Factor]
    - rules: |
        Exp ::= 'if' Cond 'then' Exp 'else' Exp ;
        Cond ::= Exp '==' Exp | Exp '>' Exp ;
        Factor ::= '(' Exp ')' ;
      exports: [Cond]
greedy: true
# // expect: if 1 > x then 2 * ( 3 + 4 ) else 5 => (if (1 > x) then (2 * (( (3 + 4) ))) else 5)
# // expect: if 1 then => error at 2
