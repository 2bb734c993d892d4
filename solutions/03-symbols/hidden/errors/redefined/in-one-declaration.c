int a = 0, b[] = {1}, b[] = {2}, a; // error: redefined
