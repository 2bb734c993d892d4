int b[8][10]; // expect: int [8][10]
