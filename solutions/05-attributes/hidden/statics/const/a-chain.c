// extensions: const
const int a = 1;
const int b = a + 1; // static: 2
const int c = b * 2; // static: 4
int d = c * c; // static: 16
