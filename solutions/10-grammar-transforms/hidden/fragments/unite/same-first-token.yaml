compose:
  unite:
    - rules: |
        A ::= 'int' '+' 'int' ;
    - rules: |
        B ::= 'int' '*' 'int' ;
# // expect: 1 + 2 => (1 + 2)
# // expect: 1 * 2 => (1 * 2)
