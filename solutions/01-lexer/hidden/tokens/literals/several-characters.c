// values: 24930 1633837924 1650680933 65280 -1 50089
int a[] = {'ab', 'abcd', 'abcde', '\xff\0', '\xff\xff\xff\xff', 'é'};
