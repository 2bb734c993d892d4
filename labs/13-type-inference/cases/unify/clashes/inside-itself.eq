a = list(a);
// expect: occurs: a = list(a);
