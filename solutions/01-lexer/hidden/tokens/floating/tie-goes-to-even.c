// extensions: floating
// values: 16777220:float 16777220:float
float up = 16777219.f, down = 16777221.f;
