int a[] = {3, 5, 7}; // expect: int [3]
