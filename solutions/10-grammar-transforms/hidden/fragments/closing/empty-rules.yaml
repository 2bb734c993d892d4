compose:
  rules: |
    List ::= List Item | ε ;
    Item ::= Sign 'int' ;
    Sign ::= '-' | ε ;
# // expect: => ()
# // expect: 1 - 2 => ((() (() 1)) (- 2))
# // expect: - => error at 1
