// extensions: floating
double values[] = {1e308 * 10, -1 / 0.0, -0.0, 5e-324}; // static: Infinity, -Infinity, -0, 5e-324
int ordered = 0.5 < 1 ? 3 : 4; // static: 3
