// Single instructions, with the operands, sizes and offsets that lab 6 seldom or never gives them.

import type { Random } from "@dragonet/harness/lab";
import { constant, type Draft, type Inputs, indent, procedure } from "./draft.ts";

const COMPARISONS = "== != < <= > >= <u <=u >u >=u".split(" ");
const DIVISIONS = "/ % /u %u".split(" ");
const TYPES = [
  { name: "i32", size: 4, min: -(2 ** 31) },
  { name: "i8", size: 1, min: -128 },
  { name: "u8", size: 1, min: 0 },
  { name: "i16", size: 2, min: -32768 },
  { name: "u16", size: 2, min: 0 },
];

/** An input and a constant, in either order. A comparison is often with a neighbour. */
function withConstant(random: Random, operator: string, inputs: Inputs): string {
  const name = random.pick(["x", "y"] as const);
  const isNear = COMPARISONS.includes(operator) && random.chance(0.5);
  const value = isNear ? inputs[name] + random.integer(-1, 1) : constant(random);
  if (random.chance(0.3)) return `${value} ${operator} ${name}`;
  return `${name} ${operator} ${value === 0 && DIVISIONS.includes(operator) ? 2 : value}`;
}

/** Applies some operators, which spaces separate, to an input and a constant. */
export function constants(operators: string): (random: Random, inputs: Inputs) => Draft {
  return (random, inputs) => {
    const one = (): string[] => [
      `r = ${withConstant(random, random.pick(operators.split(" ")), inputs)}`,
      "call show(r)",
    ];
    // Truths might be guessed, but not beside a number.
    return { main: [...random.many(12, 16, one, 0).flat(), "call show(x)"] };
  };
}

export function conditions(random: Random, inputs: Inputs): Draft {
  const one = (index: number): string[] => [
    "r = 1",
    `if ${withConstant(random, random.pick(COMPARISONS), inputs)} goto taken.${index}`,
    "r = 0",
    `taken.${index}:`,
    "call show(r)",
  ];
  // Twenty truths might be guessed, but not beside a number.
  return { main: [...random.many(20, 24, one, 0).flat(), "call show(x)"] };
}

/** Where a block starts in its global: near, or past what a 16-bit offset reaches. */
function start(random: Random): number {
  return random.pick([0, 32760, 70000]);
}

const AREA = 64;

const FILL = procedure("fill(p, byte): void", [
  `end = p + ${AREA}`,
  "next:",
  "i8 [p] = byte",
  "byte = byte + 7",
  "p = p + 1",
  "if p != end goto next",
  "return",
]);

const HASH = procedure("hash(p): void", [
  `end = p + ${AREA}`,
  "sum = 0",
  "next:",
  "byte = u8 [p]",
  "sum = sum * 31",
  "sum = sum + byte",
  "p = p + 1",
  "if p != end goto next",
  "call show(sum)",
  "return",
]);

export function blocks(random: Random): Draft {
  const base = start(random);
  const one = (): string[] => {
    const align = random.pick([1, 2, 4]);
    const size = align * random.integer(1, 40 / align);
    const offset = (): number => align * random.integer(0, (AREA - size) / align);
    const target = random.chance(0.5) ? `[@to + ${base + offset()}]` : `[p + ${offset()}]`;
    const action = random.chance(0.4) ? `clear ${target}` : `copy ${target} = [q + ${offset()}]`;
    return [`${action} size ${size} align ${align}`, "call hash(p)"];
  };
  const prepare = [`p = &[@to + ${base}]`, "q = &[@from]", "call fill(p, x)", "call fill(q, y)"];
  const globals = [`global to size ${base + AREA} align 4`, `global from size ${AREA} align 4`];
  return {
    main: [...prepare, ...random.many(5, 7, one, 0).flat()],
    definitions: [...globals, "", ...FILL, ...HASH],
  };
}

/** Each datum is read as it is, and its word again after a store to part of it. */
export function data(random: Random): Draft {
  let end = start(random);
  const one = (): { datum: string; code: string[] } => {
    const { name, size, min } = random.pick(TYPES);
    const offset = size * (Math.ceil(end / size) + random.integer(0, 2));
    end = offset + size;
    const place = `[@table + ${offset}]`;
    const read = [`r = ${name} ${place}`, "call show(r)"];
    if (size === 4 && random.chance(0.5)) {
      const follow = [`p = ${place}`, "q = &[@table]", "r = p - q", "call show(r)"];
      return { datum: `${offset}: &[@table + ${random.integer(0, offset)}]`, code: follow };
    }
    const word = [`r = [@table + ${offset - (offset % 4)}]`, "call show(r)"];
    const value = random.integer(min, min + 256 ** size - 1);
    return {
      datum: `${offset}: ${name} ${value}`,
      code: [...read, `${name} ${place} = x`, ...word],
    };
  };
  const items = random.many(8, 10, one, 1);
  const heading = `global table size ${4 * Math.ceil(end / 4)} align 4 {`;
  return {
    main: items.flatMap(({ code }) => code),
    definitions: [heading, ...indent(items.map(({ datum }) => datum)), "}", ""],
  };
}

/** Each byte of a string is read, whatever comes before it. */
export function bytes(random: Random): Draft {
  const text = random.many(
    3,
    6,
    () => random.pick(["a", "\\x00", "\\n", '\\"', "\\\\", "\\xff"]),
    1,
  );
  const reads = text.flatMap((_, index) => [`r = u8 [@text + ${index}]`, "call show(r)"]);
  const heading = `global text size ${text.length} align 1 {`;
  return {
    main: [...reads, "call show(x)"],
    definitions: [heading, ...indent([`0: "${text.join("")}"`]), "}", ""],
  };
}

/** A constant, which is in no register yet, is stored where a 16-bit offset may not reach. */
export function farStore(random: Random): Draft {
  const offset = start(random);
  const store = [`[$area + ${offset}] = ${constant(random)}`, `r = [$area + ${offset}]`];
  const body = [`slot $area size ${offset + 4} align 4 at 0`, ...store, "return r"];
  return {
    main: ["r = call far()", "call show(r)", "call show(x)"],
    definitions: procedure(`far(): i32 frame ${offset + 4}`, body),
  };
}
