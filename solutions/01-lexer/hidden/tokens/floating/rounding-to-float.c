// extensions: floating
float down = 16777217.f, up = 16777217.000000001f, least = 1e-45f;
