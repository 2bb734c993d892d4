// Just enough of WebAssembly's binary format. Code is a tree of bytes, so an expression is written
// as nested calls, operands first, and flattened once at the end.

export type Code = number | readonly Code[];

export const I32 = 0x7f;
export const F64 = 0x7c;
export const NO_RESULT = 0x40;

/** The opcodes that take no immediate. Those without a type in their name are for 32-bit integers. */
// biome-ignore format: grouped as in the specification
export const OP = {
  block: 0x02, loop: 0x03, if: 0x04, end: 0x0b, drop: 0x1a, select: 0x1b,
  eqz: 0x45, eq: 0x46, ne: 0x47, lt: 0x48, ltu: 0x49, gt: 0x4a, le: 0x4c, ge: 0x4e, geu: 0x4f,
  add: 0x6a, sub: 0x6b, mul: 0x6c, div: 0x6d, divu: 0x6e, rem: 0x6f, remu: 0x70,
  and: 0x71, or: 0x72, xor: 0x73, shl: 0x74, shr: 0x75, shru: 0x76,
  f64eq: 0x61, f64ne: 0x62, f64lt: 0x63,
  i64mul: 0x7e, f64abs: 0x99, f64sqrt: 0x9f, f64add: 0xa0, f64sub: 0xa1, f64mul: 0xa2, f64div: 0xa3,
  truncate: 0xaa, widen: 0xac, widenu: 0xad, demote: 0xb6, toDouble: 0xb7, promote: 0xbb,
} as const;

// biome-ignore format: as above
export const LOAD = { i32: 0x28, i64: 0x29, f32: 0x2a, f64: 0x2b, i8: 0x2c, u8: 0x2d, i16: 0x2e, u16: 0x2f } as const;
export const STORE = { i32: 0x36, i64: 0x37, f32: 0x38, f64: 0x39, i8: 0x3a, i16: 0x3b } as const;

function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -64 && value < 64 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

export const constant = (value: number): Code => [0x41, signed(value | 0)];
export const real = (value: number): Code => [constant(value), OP.toDouble];
export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [value, 0x21, local];
export const tee = (local: number, value: Code): Code => [value, 0x22, local];
export const call = (index: number): Code => [0x10, unsigned(index)];
/** Calls the function at a place in the table, all of which take and give an integer. */
export const callIndirect = (place: Code): Code => [place, 0x11, 0, 0];
export const when = (condition: Code, body: Code): Code => [
  condition,
  OP.if,
  NO_RESULT,
  body,
  OP.end,
];

/** A `depth` counts enclosing blocks, from 0 for the innermost. */
export const branch = (depth: number): Code => [0x0c, unsigned(depth)];
export const branchIf = (depth: number, condition: Code): Code => [
  condition,
  0x0d,
  unsigned(depth),
];
export const branchTable = (depths: readonly number[], choice: Code): Code => [
  choice,
  0x0e,
  list(depths.map(unsigned)),
  0,
];

export const load = (opcode: number, offset: number, base: Code = constant(0)): Code => [
  base,
  opcode,
  0,
  unsigned(offset),
];
export const store = (
  opcode: number,
  offset: number,
  value: Code,
  base: Code = constant(0),
): Code => [base, value, opcode, 0, unsigned(offset)];

export const loadWord = (offset: number, base?: Code): Code => load(LOAD.i32, offset, base);
export const storeWord = (offset: number, value: Code, base?: Code): Code =>
  store(STORE.i32, offset, value, base);

function list(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

/** A function that takes an integer, which is local 0, and gives one. */
export function defineFunction(locals: readonly number[], body: Code): Code {
  return sized([list(locals.map((type) => [1, type])), body, OP.end]);
}

/**
 * A module that imports its memory as `m.m` and its table as `m.t`, and exports its first function
 * as `f`. `places` says where in the table each of its last functions goes.
 */
export function defineModule(functions: readonly Code[], places: readonly number[]): Uint8Array {
  const section = (id: number, items: readonly Code[]): Code => [id, sized(list(items))];
  const name = (letter: string): Code => [1, letter.charCodeAt(0)];
  const first = functions.length - places.length;
  const memory = [name("m"), name("m"), 2, 0, 0];
  const table = [name("m"), name("t"), 1, 0x70, 0, 0];
  const types = functions.map(() => 0);
  const entries = places.map((place, n) => [
    0,
    constant(place),
    OP.end,
    list([unsigned(first + n)]),
  ]);
  return new Uint8Array(
    flatten([
      [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(1, [[0x60, list([I32]), list([I32])]]),
      section(2, [memory, table]),
      section(3, types),
      section(7, [[name("f"), 0, 0]]),
      section(9, entries),
      section(10, functions),
    ]),
  );
}
