// Steps a body round a unit mass, and checks its energy.
// extensions: typedef, storage, const, floating, struct-values, c99
#include <math.h>
#include <stdio.h>

typedef struct { double x, y; } Vector;

static Vector plus(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y}; }
static Vector times(double k, Vector v) { return (Vector){k * v.x, k * v.y}; }
static double length(Vector v) { return sqrt(v.x * v.x + v.y * v.y); }

static Vector pull(Vector at) {
  double distance = length(at);
  return times(-1 / (distance * distance * distance), at);
}

int main(void) {
  Vector at = {.x = 1}, speed = {0};
  int steps;
  scanf("%lf %d", &speed.y, &steps);
  const double dt = 0.0625;
  for (int i = 1; i <= steps; i++) {
    speed = plus(speed, times(dt / 2, pull(at)));
    at = plus(at, times(dt, speed));
    speed = plus(speed, times(dt / 2, pull(at)));
    double energy = length(speed) * length(speed) / 2 - 1 / length(at);
    if (i % 20 == 0) printf("%8.4f %8.4f %.6f\n", at.x, at.y, energy);
  }
}

// input: 1.1 40
// expect:   0.3518   1.0809 -0.394864
// expect:  -0.7347   1.1514 -0.394798
