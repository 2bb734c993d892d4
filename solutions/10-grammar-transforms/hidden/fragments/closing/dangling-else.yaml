compose:
  rules: |
    S ::= 'if' S | 'if' S 'else' S | 'var' ;
greedy: true
# // expect: if if a else b => (if (if a else b))
