compose:
  chain:
    - unite:
        - rules: |
            Exp ::= Exp '+' Term | Term ;
            Term ::= Term '*' Factor | Factor ;
            Factor ::= 'int' | 'var' ;
          exports: [Exp, Term, Factor]
        - rules: |
            Test ::= 'yes' | 'not' Test ;
          exports: [Test]
    - rules: |
        Test ::= 'zero' Factor ;
# // expect: not zero 1 => (not (zero 1))
# // expect: 1 + 2 => (1 + 2)
