compose:
  chain:
    - rules: |
        S ::= X 'end' ;
        X ::= 'int' ;
      exports: [S]
    - rules: |
        S ::= X 'stop' ;
        X ::= 'var' ;
# // expect: 1 end => (1 end)
# // expect: a stop => (a stop)
# // expect: a end => error at 1
