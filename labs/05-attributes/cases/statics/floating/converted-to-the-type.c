// extensions: floating
double half = 1 / 2.0; // static: 0.5
float rounded = 16777217; // static: 16777216
int truncated = 2.9; // static: 2
