// Encodings against GNU as, behaviour against qemu, and the checker against gcc's code.

import fc from "fast-check";
import { expect, test } from "vitest";
import { FLOAT_INSTRUCTIONS, isPair } from "../src/floating.ts";
import { bufferedIo, run } from "../src/index.ts";
import { INSTRUCTIONS } from "../src/instructions.ts";
import { build, execute } from "./support.ts";
import { GNU_BUILD, runTools, sample } from "./tools.ts";

const between = (min, max) => fc.integer({ min, max });
const register = (min, max) => between(min, max).map((number) => `$${number}`);
const single = between(0, 15).map((number) => `$f${number}`);
const double = between(0, 7).map((number) => `$f${2 * number}`);
const signed = between(-32768, 32767);
const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(", "));
const bitField = between(0, 31).chain((low) => join(fc.constant(low), between(1, 32 - low)));

/** Random operands for a real instruction, in the form that both assemblers read alike. */
function written({ name, format }, fields) {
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

function writtenFloat(instruction, fields) {
  const flag = between(0, 7).map((number) => `$fcc${number}`);
  const all = { c: flag, C: flag, K: fc.constant("$31"), ...fields };
  const operands = [...instruction.format].map(
    (letter) => all[letter] ?? (isPair(instruction, letter) ? double : single),
  );
  return join(...operands).map((text) => `${instruction.name} ${text}`);
}

function expectSameWords(lines) {
  const text = `.set noreorder\n.text\ntop:\n${lines.join("\n")}\nbottom: nop\n.data\nx: .space 4\n`;
  const dump = ["mipsel-linux-gnu-objcopy -O binary -j .text t t.bin", "cat t.bin"];
  const { stdout } = runTools({ "t.s": text }, [...GNU_BUILD, ...dump]);
  const program = build(text);
  const describe = (word, index) =>
    `${lines[program.lines[index] - 4]}: ${(word >>> 0).toString(16)}`;
  const ours = [...program.text.subarray(0, -1)];
  expect(ours.map(describe)).toEqual(
    ours.map((_, index) => describe(stdout.readInt32LE(4 * index), index)),
  );
}

test("every real instruction has GNU's encoding", () => {
  const label = fc.constantFrom("top", "bottom", "top+8");
  const any = register(0, 31);
  const m = fc.tuple(signed, any).map(([offset, base]) => `${offset}(${base})`);
  const lines = INSTRUCTIONS.flatMap((instruction, seed) => {
    // The architecture forbids a linking instruction to read the register that it writes.
    const links = /al/.test(instruction.name);
    const [d, s] = links ? [register(16, 31), register(0, 15)] : [any, any];
    const arbitrary = written(instruction, { d, s, t: any, w: any, m, b: label, j: label });
    return fc.sample(arbitrary, { seed, numRuns: 30, unbiased: true });
  });
  const floats = FLOAT_INSTRUCTIONS.flatMap((instruction, seed) => {
    const arbitrary = writtenFloat(instruction, { d: any, s: any, t: any, w: any, b: label });
    return fc.sample(arbitrary, { seed, numRuns: 30, unbiased: true });
  });
  expectSameWords([...lines, ...floats]);
});

test("the pseudo-instructions that GNU expands in the same way", () => {
  const constants = [0, -1, 32767, 32768, 65535, 65536, -32768, -32769, 0x12345678, 0xffff0000];
  expectSameWords([
    ...constants.flatMap((n) => [
      `li $8, ${n}`,
      `addu $8, $9, ${n}`,
      `and $8, $9, ${n}`,
      `sw $8, ${n}($9)`,
    ]),
    ...["sw $8, x", "sb $8, x+40000($9)", "move $8, $9", "not $8, $9", "neg $8, $9", "negu $8, $9"],
    ...["b top", "bal top", "beqz $8, top", "jalr $8", "break 7", "teq $8, $9, 1000"],
    ...["blt", "bgt", "ble", "bge", "bltu", "bgtu", "bleu", "bgeu"].map(
      (name) => `${name} $8, $9, top`,
    ),
    ...["seq", "sne", "sgt", "sle", "sge", "sgtu", "sleu", "sgeu"].map(
      (name) => `${name} $8, $9, $10`,
    ),
  ]);
});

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

test("random instruction sequences compute what qemu computes", () => {
  const safe = INSTRUCTIONS.filter(
    ({ name }) => !/^(t|jr|jalr|syscall|break|sc|m.c0|eret)/.test(name),
  );
  const edge = fc.constantFrom(0, 1, -1, 2 ** 31 - 1, -(2 ** 31), 0xffff, 0x8000);
  const refresh = join(register(8, 15), fc.oneof(edge, fc.noBias(fc.integer()))).map(
    (text) => `li ${text}`,
  );
  // cvt.w truncates here, as in SPIM and MARS, and the control register keeps no exception bits.
  const floats = FLOAT_INSTRUCTIONS.filter(({ name }) => !/^(cvt.w|c[ft]c1)/.test(name));
  const any = fc.oneof(
    { weight: 25, arbitrary: refresh },
    { weight: 60, arbitrary: floatValue() },
    ...safe.map(piece),
    ...floats.map(floatPiece),
  );
  const pieces = fc.sample(any, { seed: 7, numRuns: 30000, unbiased: true });
  const RECORD = 104;
  const record = `${[8, 9, 10, 11, 12, 13, 14, 15].map((n) => `sw $${n}, ${4 * (n - 8)}($s7)`).join("\n")}
    mfhi $s1\nsw $s1, 32($s7)\nmflo $s1\nsw $s1, 36($s7)\n${[0, 1, 2, 3, 4, 5, 6, 7].map((n) => `sdc1 $f${2 * n}, ${40 + 8 * n}($s7)`).join("\n")}
    addiu $s7, $s7, ${RECORD}`;
  const size = RECORD * pieces.length;
  const text = (
    write,
    exit,
  ) => `.set noreorder\n.data\n.align 3\nbuffer: .space 64\nlog: .space ${size}\n.text
    ${Array.from({ length: 16 }, (_, n) => `mtc1 $0, $f${n}`).join("\n")}
    la $s0, buffer+32\nla $s7, log
    ${pieces.map((each, n) => `${each.replaceAll("SKIP", `L${n}`)}\n${record}`).join("\n")}
    li $a0, 1\nla $a1, log\nli $a2, ${size}\nli $v0, ${write}\nsyscall\nli $a0, 0\nli $v0, ${exit}\nsyscall\n`;

  const { stdout } = runTools({ "t.s": text(4004, 4001) }, [...GNU_BUILD, "qemu-mipsel t"]);
  const io = bufferedIo();
  expect(run(build(text(15, 17), { dialect: "auto" }), io)).toMatchObject({ kind: "exit" });
  const ours = io.output();
  expect([ours.length, stdout.length]).toEqual([size, size]);
  const firstDifference = ours.findIndex((byte, index) => byte !== stdout[index]);
  expect(pieces[Math.floor(firstDifference / RECORD)]).toBeUndefined();
});

test.each(["-O0", "-O1", "-O2", "-Os"])("gcc %s keeps the strictest convention", (level) => {
  const files = {
    "t.c": sample("calls.c"),
    "main.c": "int compute(void); int main(void) { return compute(); }",
  };
  const { status } = runTools(files, [
    "mipsel-linux-gnu-gcc -static -o t t.c main.c",
    "qemu-mipsel t",
  ]);
  const flags =
    "-mips32r2 -mno-abicalls -fno-pic -G0 -mno-explicit-relocs -fno-delayed-branch -fno-ipa-ra -mno-split-addresses";
  const compiled = runTools(files, [`mipsel-linux-gnu-gcc ${level} ${flags} -S -o - t.c`]);
  const text = compiled.stdout
    .toString()
    .replace(/^\s*\.(section|previous|nan|module|type|size|ident|option)\b.*/gm, "");
  const start = "main: addiu $sp, $sp, -16; jal compute; move $a0, $v0; li $v0, 17; syscall";
  const result = execute(`${start}\n${text}`, {
    convention: { stackAlignment: 8, argumentArea: true },
  });
  expect(result).toEqual({ kind: "exit", status, steps: expect.any(Number), output: "" });
});
