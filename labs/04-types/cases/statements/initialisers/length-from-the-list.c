int a[] = {3, 5, 7}; // type: int [3]
