// extensions: floating
double third = 1. / 3, tiny = 5e-324;
float half = .5f, eight = 0x1p3F;
