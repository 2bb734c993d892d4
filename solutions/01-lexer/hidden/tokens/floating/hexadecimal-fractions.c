// extensions: floating
double one = 0x.8p1, big = 0X1.FFFFFFFFFFFFFp+1023, small = 0x1p-1074;
