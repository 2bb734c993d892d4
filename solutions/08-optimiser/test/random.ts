// Random three-address programs with no undefined behaviour, which print all that they compute.
// They have counted loops, tangles of gotos, every type, escaping and overlapping slots, and calls
// of every kind.

import { required } from "@dragonet/language";
import { parseProgram } from "@dragonet/tac/text";

const EDGES = [
  0,
  0,
  1,
  1,
  -1,
  2,
  4,
  8,
  31,
  255,
  32767,
  32768,
  -32768,
  65535,
  65536,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
];
const FLOATS = "0 -0 1 1.5 -2.25 0.1 1e10 3e38 inf nan".split(" ");
const ORDERS = "== != < <= > >=".split(" ");
const COMPARISONS = [...ORDERS, "<u", "<=u", ">u", ">=u"];
const OPERATORS = [..."+ + + - * * & | ^ << >> >>u".split(" "), ...COMPARISONS];
const NARROW = ["i8", "u8", "i16", "u16"];

class Writer {
  private serial = 0;
  /** How many integer variables the function in hand has, and the counters of the loops round here. */
  private width = 0;
  private counters: string[] = [];
  private callees: string[] = [];

  constructor(private state: number) {}

  below(limit: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick = <T>(items: T[]) => required(items[this.below(items.length)], "item");
  name = (stem: string) => `${stem}${this.serial++}`;
  variable = () => `v${this.below(this.width)}`;
  operand = () =>
    this.below(4) === 0
      ? this.pick(EDGES)
      : this.pick([this.variable(), this.variable(), this.counter()]);
  counter = () => (this.counters.length > 0 ? this.pick(this.counters) : this.variable());
  float = (type: string) => `${type}.${this.below(type === "f32" ? 3 : this.width)}`;
  floatOperand = (type: string) => (this.below(3) === 0 ? this.pick(FLOATS) : this.float(type));
  times = (count: number, make: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => make(index)).join("\n");

  condition() {
    if (this.below(5) > 0) return `${this.operand()} ${this.pick(COMPARISONS)} ${this.operand()}`;
    const type = this.pick(["f32", "f64"]);
    return `${type} ${this.floatOperand(type)} ${this.pick(ORDERS)} ${this.floatOperand(type)}`;
  }

  /** Code that makes an address, and the address. */
  place(): [string, string] {
    if (this.below(2) === 0) {
      const base = this.pick(["$cells", "$open", "@plain", "@shared", "@far + 40000", "p", "q"]);
      return [
        "",
        `[${base.replace(/( \+ 40000)?$/, (far) => ` + ${(far ? 40000 : 0) + 4 * this.below(3)}`)}]`,
      ];
    }
    const t = this.name("t");
    const index =
      this.counters.length > 0 ? `${this.counter()} + ${this.below(3)}` : `${this.variable()} & 7`;
    const base = this.pick(["&[$open]", "&[@shared]", "p", "q"]);
    return [
      `${t}a = ${index}\n${t}b = ${t}a * 4\n${t}c = ${base}\n${t} = ${t}c + ${t}b\n`,
      `[${t}]`,
    ];
  }

  simple(): string {
    const [v, t, type] = [this.variable(), this.name("t"), this.pick(["f32", "f64"])];
    const [setUp, place] = this.place();
    const narrow = this.pick(["", "", "", ...NARROW]);
    const arithmetic = () => `${v} = ${this.operand()} ${this.pick(OPERATORS)} ${this.operand()}`;
    const load = () => `${setUp}${v} = ${narrow} ${place}`;
    const store = () => `${setUp}${narrow} ${place} = ${this.operand()}`;
    return this.pick([
      arithmetic,
      arithmetic,
      arithmetic,
      load,
      load,
      store,
      store,
      () => `${v} = ${v} + ${this.pick([1, -1, 4])}`,
      () => `${v} = ${this.pick(["", "", "neg", "not"])} ${this.operand()}`,
      () =>
        `${t} = ${this.operand()}\nif ${t} <= 0 goto ${t}\n${v} = ${this.operand()} ${this.pick(["/", "%", "/u", "%u"])} ${t}\n${t}:`,
      () =>
        `${t} = ${this.condition()}\nif ${t} ${this.pick(["==", "!="])} 0 goto ${t}\n${arithmetic()}\n${t}:`,
      () => `${v} = convert ${this.operand()} from i32 to ${this.pick(NARROW)}`,
      () => `${this.pick(["i8", "u8"])} [$byte] = ${this.operand()}`,
      () => `${v} = ${this.pick(["i8", "u8"])} [$byte]`,
      () =>
        `${this.float(type)} = ${type} ${this.floatOperand(type)} ${this.pick([..."+-*/"])} ${this.floatOperand(type)}`,
      () => `${this.float(type)} = ${type} ${this.pick(["", "neg"])} ${this.floatOperand(type)}`,
      () =>
        `${this.float(type)} = convert ${this.operand()} from ${this.pick(["i32", "u32"])} to ${type}`,
      () =>
        this.pick([
          `${this.float("f32")} = convert ${this.float("f64")} from f64 to f32`,
          `${this.float("f64")} = convert ${this.float("f32")} from f32 to f64`,
        ]),
      () => `${t} = convert ${this.operand()} from u32 to f64\n${v} = convert ${t} from f64 to u32`,
      () =>
        this.pick([
          `f64 [@real] = ${this.floatOperand("f64")}`,
          `${this.float("f64")} = f64 [@real]`,
        ]),
      () =>
        `copy [$open + 4] = [@shared + 8] size ${this.pick(["12 align 4", "7 align 1", "70 align 2"])}`,
      () =>
        `clear [${this.pick(["p", "@shared"])} + 8] size ${this.pick(["8 align 4", "21 align 1"])}`,
      // Two slots that share their bytes, one after the other.
      () =>
        `${t} = &[$${this.pick(["early", "late"])}]\n[${t}] = ${this.operand()}\n${v} = call peek(${t})`,
      () => `p = ${this.pick(["&[$open]", "&[@shared + 4]", "q"])}`,
      () => this.call(),
    ])();
  }

  call(): string {
    if (this.callees.length === 0)
      return `${this.variable()} = call small(${this.operand()}, ${this.operand()})`;
    const [callee, t] = [this.pick(this.callees), this.name("t")];
    const given = `(f32 ${this.floatOperand("f32")}, f64 ${this.floatOperand("f64")}, p, ${this.operand()}, ${this.operand()})`;
    return this.pick([
      `${this.variable()} = call ${callee}${given}`,
      `${t} = &[@${callee}]\n${this.variable()} = call *${t}${given}`,
      `${this.float("f64")} = f64 call mixed(${this.operand()}, f32 ${this.floatOperand("f32")}, f64 ${this.floatOperand("f64")})`,
    ]);
  }

  loop(depth: number): string {
    const i = this.name("k");
    const limit = this.pick([`${this.below(5)}`, `${this.variable()} & 3`]);
    this.counters.push(i);
    const body =
      this.block(depth - 1) + this.pick(["", "", `\nif ${this.condition()} goto ${i}.end`]);
    this.counters.pop();
    const [start, leave, step] = this.pick([
      [0, `${this.pick([">=", ">", ">=u"])} ${i}.limit`, 1],
      [1, `> ${this.below(4)}`, 1],
      [`${i}.limit`, this.pick(["< 0", "<= 0", "< 1"]), -1],
    ]);
    return `${i}.limit = ${limit}\n${i} = ${start}\n${i}:\nif ${i} ${leave} goto ${i}.end\n${body}\n${i} = ${i} + ${step}\ngoto ${i}\n${i}.end:`;
  }

  /** Three blocks that jump among themselves until the fuel runs out. */
  tangle(depth: number): string {
    const l = this.name("l");
    const jump = () => `if ${this.condition()} goto ${l}.${this.below(3)}`;
    const part = (n: number) =>
      `${l}.${n}:\n${l} = ${l} - 1\nif ${l} < 0 goto ${l}.end\n${this.block(depth - 2)}\n${jump()}`;
    return `${l} = 5\n${jump()}\n${this.times(3, part)}\n${l}.end:`;
  }

  block(depth: number): string {
    return this.times(1 + this.below(4), () => {
      const kind = depth > 0 ? this.below(9) : 9;
      if (kind < 2) return this.loop(depth);
      if (kind === 2) return this.tangle(depth);
      if (kind > 4) return this.simple();
      const l = this.name("l");
      return `if ${this.condition()} goto ${l}\n${this.block(depth - 1)}\ngoto ${l}.end\n${l}:\n${this.block(depth - 1)}\n${l}.end:`;
    });
  }

  procedure(name: string, depth: number): string {
    this.width = this.pick([3, 4, 6, 14, 30, 70]);
    const { width } = this;
    const text = `function ${name}(f32 x, f64 y, q, a, b): i32 frame 112 {
      slot $cells size 12 align 4 at 0
      slot $byte size 1 align 1 at 12
      slot $early size 4 align 4 at 16
      slot $late size 4 align 4 at 16
      slot $open size 80 align 4 at 32
      if a != 4 goto start
      return b
      start:
      ${this.times(3, (n) => `[$cells + ${4 * n}] = ${this.pick(["a", "7"])}\nf32.${n} = f32 x`)}
      i8 [$byte] = b
      clear [$open] size 80 align 4
      p = &[$open]
      ${this.times(width, (n) => `v${n} = ${this.pick(["a", "b", `a + ${n}`, `${this.pick(EDGES)}`])}\nf64.${n} = f64 y + ${n}`)}
      ${this.block(depth)}
      ${this.block(depth)}
      ${this.times(3, (n) => `f64.${n}w = convert f32.${n} from f32 to f64\na = call hash(f64 f64.${n}w, a)`)}
      ${this.times(width, (n) => `a = a * 31\na = a + v${n}${this.below(2) ? `\na = call hash(f64 f64.${n}, a)` : ""}`)}
      ${this.times(5, (n) => `b = [${this.pick(["$open", "@shared", "q"])} + ${4 * n}]\na = a * 5\na = a ^ b`)}
      return a
    }`;
    this.callees.push(name);
    return text;
  }
}

const SUPPORT = `
global plain size 12 align 4
global shared size 96 align 4
global far size 40016 align 4
global real size 8 align 8
global format size 4 align 1 {
  0: "%x "
}
function small(a, b): i32 {
  if a < b goto less
  t = [@plain]
  [@plain] = a
  return t
less:
  return 1
}
function peek(p): i32 {
  t = [p]
  return t
}
function mixed(a, f32 x, f64 y): f64 {
  z = convert x from f32 to f64
  if a < 0 goto done
  z = f64 z - y
done:
  return z
}
function hash(f64 x, a): i32 frame 8 {
  slot $bits size 8 align 8 at 0
  if f64 x != x goto done
  f64 [$bits] = x
  low = [$bits]
  high = [$bits + 4]
  a = a * 33
  a = a + low
  a = a ^ high
done:
  return a
}
function main(): i32 {
  p = &[@shared]
  format = &[@format]
  r = call getchar()
${[1, 2].map((n) => `r = call outer(f32 ${n}.5, f64 -0, p, r, ${n})\ncall printf(format, r)`).join("\n")}
  r = [@plain + 4]
  return r
}`;

export function randomText(seed: number): string {
  const writer = new Writer(Math.imul(seed, 0x9e3779b1));
  return [writer.procedure("inner", 2), writer.procedure("outer", 3), SUPPORT].join("\n");
}

export function parse(text: string) {
  const { program, errors } = parseProgram(text);
  if (!program)
    throw new Error(
      `${JSON.stringify(errors[0])} in ${text.split("\n")[(errors[0]?.line ?? 1) - 1]}`,
    );
  return program;
}
