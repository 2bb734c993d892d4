// Interval arithmetic. Both ends are whole numbers and are included, even for a floating value.

export interface Range {
  min: number;
  max: number;
}

export function between(min: number, max: number): Range {
  return { min, max };
}

export function around(limit: number): Range {
  return between(-limit, limit);
}

export function spanning(...values: number[]): Range {
  return between(Math.floor(Math.min(...values)), Math.ceil(Math.max(...values)));
}

export function hull(a: Range, b: Range): Range {
  return spanning(a.min, a.max, b.min, b.max);
}

export function within(inner: Range, outer: Range): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

export function includes(range: Range, value: number): boolean {
  return range.min <= value && value <= range.max;
}

export function magnitude({ min, max }: Range): number {
  return Math.max(-min, max);
}

/** For an operation that takes its extremes where its operands do. */
export function corners(a: Range, b: Range, apply: (a: number, b: number) => number): Range {
  return spanning(...[a.min, a.max].flatMap((x) => [apply(x, b.min), apply(x, b.max)]));
}

export function remainder(a: Range, b: Range): Range {
  const limit = magnitude(b) - 1;
  if (a.min === a.max && b.min === b.max) return spanning(a.min % b.min);
  return between(Math.max(Math.min(a.min, 0), -limit), Math.min(Math.max(a.max, 0), limit));
}

/** What `&`, `|` or `^` can give: nothing that needs more bits than an operand. */
export function sameBits(a: Range, b: Range): Range {
  const { min, max } = hull(a, b);
  let power = 1;
  while (power <= max || -power > min) power *= 2;
  return between(min < 0 ? -power : 0, power - 1);
}

/** Allows for rounding to a `float`, which is exact for whole numbers up to 2 ** 24. */
export function rounded(range: Range): Range {
  const error = Math.floor(magnitude(range) / 2 ** 22);
  return between(range.min - error, range.max + error);
}
