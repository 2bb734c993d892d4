// Random instructions, for comparing with GNU as and qemu, and the translator with the interpreter.

import fc from "fast-check";
import { FLOAT_INSTRUCTIONS, isPair } from "../src/floating.ts";
import { INSTRUCTIONS } from "../src/instructions.ts";

const between = (min, max) => fc.integer({ min, max });
export const register = (min, max) => between(min, max).map((number) => `$${number}`);
const single = between(0, 15).map((number) => `$f${number}`);
const double = between(0, 7).map((number) => `$f${2 * number}`);
export const signed = between(-32768, 32767);
const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(", "));
const bitField = between(0, 31).chain((low) => join(fc.constant(low), between(1, 32 - low)));

/** Random operands for a real instruction, in the form that both assemblers read alike. */
export function written({ name, format }, fields) {
  const all = {
    k: register(8, 14),
    p: between(0, 31),
    W: double,
    T: double,
    h: between(0, 31),
    i: signed,
    u: between(0, 65535),
    ...fields,
  };
  const operands = [...format].map((letter) => all[letter]);
  if (format === "ws") operands.push(bitField);
  if (name === "div" || name === "divu") operands.unshift(fc.constant("$0"));
  return join(...operands).map((text) => `${name} ${text}`);
}

export function writtenFloat(instruction, fields) {
  const flag = between(0, 7).map((number) => `$fcc${number}`);
  const all = { c: flag, C: flag, K: fc.constant("$31"), ...fields };
  const operands = [...instruction.format].map(
    (letter) => all[letter] ?? (isPair(instruction, letter) ? double : single),
  );
  return join(...operands).map((text) => `${instruction.name} ${text}`);
}

/** Straight-line pieces that cannot fault. `$s0` points into a buffer and `$s1` is scratch. */
function piece(instruction) {
  const { name } = instruction;
  const r = fc.oneof({ weight: 12, arbitrary: register(8, 15) }, fc.constant("$0"));
  const width = /dc1/.test(name)
    ? 8
    : /^(lw|sw|ll|.wc1)$/.test(name)
      ? 4
      : /^[ls]h/.test(name)
        ? 2
        : 1;
  const m = between(-4, 3).map((n) => `${n * width}($s0)`);
  const skip = fc.constant("SKIP");
  const plain = (fields = {}) =>
    written(instruction, { d: r, s: r, t: r, w: r, m, b: skip, j: skip, ...fields });
  const after = (setup, fields) =>
    fc.tuple(r, r, plain(fields)).map(([a, b, text]) => `${setup(a, b)}\n${text}`);
  const [s1, s2] = [fc.constant("$s1"), fc.constant("$s2")];
  if (/^(add|addi|sub)$/.test(name))
    return after((a, b) => `sra $s1, ${a}, 1\nsra $s2, ${b}, 1`, { s: s1, t: s2 });
  if (/^div/.test(name)) return after((a) => `ori $s1, ${a}, 2`, { t: s1 });
  // Real hardware leaves HI and LO unpredictable after mul.
  if (name === "mul") return plain().map((text) => `${text}\nmthi $8\nmtlo $9`);
  if (/[bj]/.test(instruction.format))
    return plain().map((text) => `${text}\nnop\naddiu $8, $8, 1\nSKIP:`);
  return plain();
}

function floatPiece(instruction) {
  const r = register(8, 15);
  const text = writtenFloat(instruction, { d: r, s: r, t: r, w: r, b: fc.constant("SKIP") });
  return instruction.format.endsWith("b")
    ? text.map((branch) => `${branch}\nnop\naddiu $8, $8, 1\nSKIP:`)
    : text;
}

/** Loads a single or a double by its bits, so that the assemblers have nothing to round. */
function floatValue() {
  const halves = between(-9, 9).map((n) => n / 2);
  const value = fc.oneof(
    halves,
    fc.double(),
    fc.float(),
    fc.integer().map((n) => n / 1000),
    fc.constantFrom(2 ** 31, -(2 ** 31), Infinity, NaN, -0),
  );
  return fc
    .tuple(between(0, 7), value, fc.constantFrom(Float32Array, Float64Array))
    .map(([pair, number, Type]) =>
      [...new Int32Array(Type.of(number).buffer)]
        .map((bits, half) => `li $s1, ${bits}\nmtc1 $s1, $f${2 * pair + half}`)
        .join("\n"),
    );
}

const safe = INSTRUCTIONS.filter(
  ({ name }) => !/^(t|jr|jalr|syscall|break|sc|m.c0|eret)/.test(name),
);
const edge = fc.constantFrom(0, 1, -1, 2 ** 31 - 1, -(2 ** 31), 0xffff, 0x8000);
const refresh = join(register(8, 15), fc.oneof(edge, fc.noBias(fc.integer()))).map(
  (text) => `li ${text}`,
);
// cvt.w truncates here, as in SPIM and MARS, and the control register keeps no exception bits.
const floats = FLOAT_INSTRUCTIONS.filter(({ name }) => !/^(cvt.w|c[ft]c1)/.test(name));
export const anyPiece = fc.oneof(
  { weight: 25, arbitrary: refresh },
  { weight: 60, arbitrary: floatValue() },
  ...safe.map(piece),
  ...floats.map(floatPiece),
);
