int m[][2] = {1, 2, {3}, 4}; // expect: int [3][2]
