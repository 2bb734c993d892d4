compose:
  unite:
    - rules: |
        Sum ::= Sum '+' 'int' | 'int' ;
    - rules: |
        Word ::= 'var' | 'var' Word ;
# // expect: 1 + 2 => (1 + 2)
# // expect: a b c => (a (b c))
# // expect: 1 + a => error at 2
