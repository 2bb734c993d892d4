int f(int a, int b, int c) {
  return a += b -= c *= 2, a /= b %= c &= 3, a |= b ^= 4, a <<= b >>= 1;
}
