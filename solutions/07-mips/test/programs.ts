// Programs for the tests that are too large, or too many, to be cases.

import { parseProgram } from "@dragonet/tac/text";
import fc from "fast-check";

export function parse(text: string) {
  const { program, errors } = parseProgram(text);
  if (!program) throw new Error(JSON.stringify(errors));
  return program;
}

/** A loop whose body is longer than any branch reaches. It exits with 3 × 12,000 modulo 256. */
export const LONG_LOOP = `function main(): i32 {
  sum = 0
  turns = 3
again:
  if turns == 0 goto done
${"  sum = sum + 1\n".repeat(12_000)}
  turns = turns - 1
  if turns >= 0 goto again
done:
  return sum
}`;

/** More values are alive at once than a 16-bit offset can reach. It exits with 9,000 modulo 256. */
export const MANY_TEMPORARIES = `function main(): i32 {
${Array.from({ length: 9000 }, (_, i) => `  t${i} = ${i}`).join("\n")}
  same = call abs(0)
${Array.from({ length: 9000 }, (_, i) => `  t${i} = t${i} == ${i}\n  same = same + t${i}`).join("\n")}
  return same
}`;

const ARITHMETIC = "+ - * & | ^ << >> >>u".split(" ");
const COMPARISONS = "== != < <= > >= <u <=u >u >=u".split(" ");
const EDGES = [0, 1, -1, 31, 32, 32767, 32768, -32768, -32769, 65535, 65536, 2 ** 31 - 1, 2 ** 31];
const TEMPORARIES = Array.from({ length: 24 }, (_, i) => `t${i}`);

const constant = fc.oneof(fc.constantFrom(...EDGES), fc.integer());
const temporary = fc.constantFrom(...TEMPORARIES);
const operand = fc.oneof(temporary, temporary, constant);
const oneOf = (...values) => fc.constantFrom(...values);
const text = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const place = (from, to, step) =>
  fc
    .tuple(oneOf("$area", "@area", "pointer"), fc.integer({ min: from, max: to }))
    .map(([base, index]) => `[${base} + ${32_700 + index * step}]`);
const block = (alignment) =>
  text`size ${fc.nat(100 / alignment).map((count) => count * alignment)} align ${oneOf(alignment)}`;

const FLOATING = ["f32", "f64"];
const floatingNames = (type) => Array.from({ length: 9 }, (_, i) => `${type}.${i}`);
const number = fc.oneof(oneOf("0", "-0", "inf", "-inf", "nan", "0.1", "1e-40", "3e9"), constant);
const real = (type) => fc.constantFrom(...floatingNames(type));
const realOperand = (type) => fc.oneof(real(type), real(type), number);
const realComparison = (type) =>
  text`${oneOf(type)} ${realOperand(type)} ${oneOf(...COMPARISONS.slice(0, 6))} ${realOperand(type)}`;

/** C leaves a conversion to an integer undefined out of range, and so does spim. */
const floatingStatements = (type) => [
  text`${real(type)} = ${oneOf(type)} ${realOperand(type)} ${oneOf(..."+-*/")} ${realOperand(type)}`,
  text`${real(type)} = ${oneOf(type)} ${oneOf("", "neg")} ${realOperand(type)}`,
  text`${temporary} = ${realComparison(type)}`,
  text`${real(type)} = convert ${operand} from ${oneOf("i32", "u32")} to ${oneOf(type)}`,
  ...FLOATING.map(
    (from) =>
      text`${real(type)} = convert ${realOperand(from)} from ${oneOf(from)} to ${oneOf(type)}`,
  ),
  text`near = ${operand} & 0xffffff00\n near.${oneOf(type)} = convert near from u32 to ${oneOf(type)}
    ${temporary} = convert near.${oneOf(type)} from ${oneOf(type)} to u32`,
  text`${real("f64")} = f64 call blend(f32 ${realOperand("f32")}, f64 ${realOperand("f64")}, ${operand}, f64 ${realOperand("f64")})`,
];

const statement = fc.oneof(
  ...FLOATING.map((type) => ({ weight: 3, arbitrary: fc.oneof(...floatingStatements(type)) })),
  text`${temporary} = ${operand} ${oneOf(...ARITHMETIC, ...COMPARISONS)} ${operand}`,
  text`odd = ${operand} | 1\n odd = odd & -3\n ${temporary} = ${operand} ${oneOf("/", "%", "/u", "%u")} odd`,
  text`${temporary} = ${oneOf("", "neg", "not")} ${operand}`,
  text`${temporary} = convert ${operand} from i32 to ${oneOf("i8", "u8", "i16", "u16", "u32")}`,
  text`${temporary} = ${oneOf("i8", "u8", "i16", "u16", "")} ${place(0, 60, 4)}`,
  text`${oneOf("i8", "i16", "")} ${place(0, 60, 4)} = ${operand}`,
  ...[1, 4].map((n) => text`copy ${place(0, 9, n)} = ${place(140 / n, 156 / n, n)} ${block(n)}`),
  text`clear ${place(0, 99, 1)} ${block(1)}`,
  text`${temporary} = call mix(${operand}, ${operand}, 3, ${operand}, ${operand}, ${operand})`,
);
const test = fc.oneof(
  text`${operand} ${oneOf(...COMPARISONS)} ${operand}`,
  ...FLOATING.map(realComparison),
);
const guarded = text`if ${test} goto SKIP\n ${statement}\nSKIP:`;

/** The text of a program without undefined behaviour, which prints all that it has computed. */
export const randomProgram = fc
  .tuple(
    fc.array(constant, { minLength: 24, maxLength: 24 }),
    fc.array(fc.oneof({ weight: 30, arbitrary: statement }, guarded), {
      minLength: 30,
      maxLength: 60,
    }),
  )
  .map(
    ([values, statements]) => `
global area size 33000 align 4
global format size 4 align 1 {
  0: "%x "
}
function mix(a, b, c, d, e, f): i32 {
  ${[..."bcdef"].map((name) => `a = a * 31\n a = a + ${name}`).join("\n")}
  return a
}
function show(n): void {
  format = &[@format]
  call printf(format, n)
  return
}
function blend(f32 a, f64 b, c, f64 d): f64 {
  x = convert a from f32 to f64
  y = convert c from i32 to f64
  x = f64 x - b
  x = f64 x * y
  x = f64 x + d
  return x
}
function reveal(f64 x): void frame 8 {
  slot $bits size 8 align 8 at 0
  if f64 x != x goto end
  f64 [$bits] = x
  low = [$bits]
  call show(low)
  high = [$bits + 4]
  call show(high)
end:
  return
}
function dump(p): void {
  sum = 0
  at = p + 32700
  end = p + 33000
next:
  word = [at]
  sum = call mix(sum, word, 0, 0, 0, 0)
  at = at + 4
  if at != end goto next
  call show(sum)
  return
}
function main(): i32 frame 33000 {
  slot $area size 33000 align 4 at 0
  clear [$area + 32700] size 300 align 4
  pointer = &[$area]
  ${values.map((value, i) => `t${i} = ${value}`).join("\n")}
  ${FLOATING.flatMap((type) => floatingNames(type).map((name, i) => `${name} = ${type} ${values[i]}.5`)).join("\n")}
  ${statements.map((lines, i) => lines.replaceAll("SKIP", `skip.${i}`)).join("\n")}
  ${TEMPORARIES.filter((_, i) => i % 2 === 0)
    .map((name) => `call show(${name})`)
    .join("\n")}
  ${FLOATING.flatMap((type) => floatingNames(type).map((name) => `wide = convert ${name} from ${type} to f64\n call reveal(f64 wide)`)).join("\n")}
  call dump(pointer)
  pointer = &[@area]
  call dump(pointer)
  return t1
}`,
  );
