// Real numbers as text. SPIM prints them with C's printf and MARS with Java's toString.

const SINGLE_DECIMALS = 8;
const DOUBLE_DIGITS = 18;

/** As by `%.8f` for a single and `%.18g` for a double. The NaN that SPIM computes is negative. */
export function formatAsSpim(value: number, double: boolean): string {
  if (Number.isNaN(value)) return "-nan";
  const size = Math.abs(value);
  if (size === Number.POSITIVE_INFINITY) return `${signOf(value)}inf`;
  return signOf(value) + (double ? general(size) : fixed(size, SINGLE_DECIMALS));
}

/** The fewest digits that read back as the same number, with at least one after the point. */
export function formatAsMars(value: number, double: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  const readsBack = (text: string): boolean =>
    (double ? Number(text) : Math.fround(Number(text))) === size;
  let decimals = 1;
  while (!readsBack(size.toExponential(decimals))) decimals++;
  const shortest = size.toExponential(decimals);
  if (size === 0 || (size >= 1e-3 && size < 1e7)) {
    return signOf(value) + String(Number(shortest)).replace(/^\d+$/, "$&.0");
  }
  return signOf(value) + shortest.replace(/e\+?/, "E");
}

function signOf(value: number): string {
  return value < 0 || Object.is(value, -0) ? "-" : "";
}

function general(size: number): string {
  const trim = (text: string): string => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);
  const exponent = Number(size.toExponential(DOUBLE_DIGITS - 1).split("e")[1]);
  const decimals = DOUBLE_DIGITS - 1 - exponent;
  if (exponent >= -4 && decimals >= 0) return trim(fixed(size, decimals));
  const digits = String(scaled(size, decimals));
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${trim(`${digits[0]}.${digits.slice(1)}`)}e${exponent < 0 ? "-" : "+"}${power}`;
}

function fixed(size: number, decimals: number): string {
  const digits = String(scaled(size, decimals)).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** `size` times 10 to the `power`, with a tie rounded to even as C does and `toFixed` does not. */
function scaled(size: number, power: number): bigint {
  let whole = size;
  let denominator = 10n ** BigInt(Math.max(-power, 0));
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(power, 0));
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}
