compose:
  unite:
    - rules: |
        S ::= '<' S '>' | 'int' ;
    - rules: |
        S ::= '[' S ']' | 'var' ;
# // expect: < < 1 > > => (< (< 1 >) >)
# // expect: [ a ] => ([ a ])
# // expect: < a > => error at 1
