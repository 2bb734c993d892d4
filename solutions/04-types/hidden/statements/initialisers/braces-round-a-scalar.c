char c = {65};
int a[] = {{1}, 2, {3}}; // type: int [3]
