int b[8][10]; // type: int [8][10]
