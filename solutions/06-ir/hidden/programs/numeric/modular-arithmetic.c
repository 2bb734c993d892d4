// Factorises a modulus, derives an RSA key from it and round-trips some messages.
#include <stdio.h>

// Both operands are below the modulus, which may be close to 2 to the 32.
unsigned add_mod(unsigned a, unsigned b, unsigned modulus) {
  return a >= modulus - b ? a - (modulus - b) : a + b;
}

unsigned multiply_mod(unsigned a, unsigned b, unsigned modulus) {
  if (a <= 0xffff && b <= 0xffff)
    return a * b % modulus;
  unsigned product = 0;
  for (; b != 0; b >>= 1) {
    if (b & 1)
      product = add_mod(product, a, modulus);
    a = add_mod(a, a, modulus);
  }
  return product;
}

unsigned power_mod(unsigned base, unsigned exponent, unsigned modulus) {
  if (exponent == 0)
    return 1;
  unsigned half = power_mod(base, exponent / 2, modulus);
  unsigned square = multiply_mod(half, half, modulus);
  return exponent % 2 ? multiply_mod(square, base, modulus) : square;
}

// Returns the greatest common divisor and sets x and y so that it equals a * x + b * y.
int euclid(int a, int b, int *x, int *y) {
  if (b == 0) {
    *x = 1;
    *y = 0;
    return a;
  }
  int divisor = euclid(b, a % b, y, x);
  *y -= a / b * *x;
  return divisor;
}

int smallest_factor(int n) {
  for (int d = 2; d * d <= n; d += 1 + (d > 2)) {
    if (n % d == 0)
      return d;
  }
  return n;
}

int main(void) {
  int modulus, exponent;
  scanf("%d %d", &modulus, &exponent); // input: 60491 17
  int p = smallest_factor(modulus), q = modulus / p;
  int totient = (p - 1) * (q - 1), secret, unused;
  printf("%d = %d * %d, gcd %d\n", modulus, p, q, euclid(exponent, totient, &secret, &unused));
  secret = (secret % totient + totient) % totient;
  printf("secret exponent %d\n", secret);

  for (int i = 0; i < 3; i++) {
    unsigned message;
    scanf("%u", &message); // input: 2 31337 60000
    unsigned cipher = power_mod(message, exponent, modulus);
    printf("%u -> %u -> %u\n", message, cipher, power_mod(cipher, secret, modulus));
  }

  unsigned large;
  scanf("%u", &large); // input: 4294967291
  printf("2 to the %u is %u modulo %u\n", large / 2, power_mod(2, large / 2, large), large);
  return 0;
}

// expect: 60491 = 241 * 251, gcd 1
// expect: secret exponent 42353
// expect: 2 -> 10090 -> 2
// expect: 31337 -> 3511 -> 31337
// expect: 60000 -> 40847 -> 60000
// expect: 2 to the 2147483645 is 4294967290 modulo 4294967291
