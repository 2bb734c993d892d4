a * b = b * (a -> c);
// expect: occurs: a = a -> c;
