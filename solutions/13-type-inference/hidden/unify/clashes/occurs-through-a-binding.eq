a = b * int; b = list(a);
// expect: occurs: b = list(b * int);
