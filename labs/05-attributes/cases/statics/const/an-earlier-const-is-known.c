// extensions: const
const int width = 8;
const int area = width * width; // static: 64
int twice = 2 * area; // static: 128
