compose:
  rules: |
    S ::= A 'end' | B 'end' ;
    A ::= 'go' ;
    B ::= 'go' ;
greedy: true
# // expect: go end => conflict on end
