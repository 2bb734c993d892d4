compose:
  unite:
    - rules: |
        A ::= 'int' ;
    - rules: |
        B ::= 'int' | 'var' ;
# // expect: 1 => conflict on $
