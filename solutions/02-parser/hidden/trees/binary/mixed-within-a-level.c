int f(int a, int b) {
  return a / b * a % b + a - b + 1; // reads as: return (((((a / b) * a) % b) + a) - b) + 1;
}
