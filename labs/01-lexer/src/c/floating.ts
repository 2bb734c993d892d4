// The value of a floating constant, correctly rounded. There is nothing for you to write here.
//
// `Number` cannot read hexadecimal fractions, and `Math.fround(Number(text))` rounds twice, which
// now and then gives the wrong float. So the constant is read as an exact fraction and rounded once.

/** `bits` is the precision, and 2 ** `tiniest` is the smallest positive value. */
const FORMATS = {
  float: { bits: 24, tiniest: -149 },
  double: { bits: 53, tiniest: -1074 },
};

/** A value this many powers of its base away from 1 is out of range in every format. */
const OUT_OF_RANGE = 1100;

/** `text` is a well-formed constant without its suffix. */
export function floatingValue(text: string, type: "float" | "double"): number {
  const hex = /^0x/i.test(text);
  const [mantissa = "", exponent = "0"] = hex ? text.slice(2).split(/p/i) : text.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return 0;

  // The value is digits * base ** power.
  const [base, perDigit] = hex ? [2n, 4] : [10n, 1];
  const power = Number(exponent) - fraction.length * perDigit;
  const magnitude = power + digits.length * perDigit;
  if (Math.abs(magnitude) > OUT_OF_RANGE) return magnitude > 0 ? Number.POSITIVE_INFINITY : 0;
  const integer = BigInt(hex ? `0x${digits}` : digits);
  const scale = base ** BigInt(Math.abs(power));
  const value = power < 0 ? nearest(integer, scale, type) : nearest(integer * scale, 1n, type);
  // This only turns a value that is too big for a float into infinity.
  return type === "float" ? Math.fround(value) : value;
}

/** The value of the type that is nearest to top / bottom. A tie goes to the even one. */
function nearest(top: bigint, bottom: bigint, type: "float" | "double"): number {
  const { bits, tiniest } = FORMATS[type];
  const inUnits = (unit: number): [bigint, bigint] =>
    unit < 0 ? [top << BigInt(-unit), bottom] : [top, bottom << BigInt(unit)];

  // Find the highest bit of the value, and from it what the lowest bit that is kept is worth.
  const estimate = top.toString(2).length - bottom.toString(2).length;
  const [above, below] = inUnits(estimate);
  const highest = above >= below ? estimate : estimate - 1;
  const unit = Math.max(highest - bits + 1, tiniest);

  const [dividend, divisor] = inUnits(unit);
  const units = dividend / divisor;
  const twiceRest = 2n * (dividend % divisor);
  const up = twiceRest > divisor || (twiceRest === divisor && units % 2n === 1n);
  return Number(up ? units + 1n : units) * 2 ** unit;
}
