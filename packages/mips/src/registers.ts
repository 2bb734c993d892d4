// Register names and numbers. HI, LO and coprocessor 1's registers are numbered after the 32 general
// ones, so that one array holds them all and a load or a move treats them alike.

const NAMES = `zero at v0 v1 a0 a1 a2 a3 t0 t1 t2 t3 t4 t5 t6 t7
  s0 s1 s2 s3 s4 s5 s6 s7 t8 t9 k0 k1 gp sp fp ra`.split(/\s+/);

export const ZERO = 0;
export const AT = 1;
export const V0 = 2;
export const V1 = 3;
export const A0 = 4;
export const A1 = 5;
export const A2 = 6;
export const GP = 28;
export const SP = 29;
export const FP = 30;
export const RA = 31;
export const HI = 32;
export const LO = 33;
/** Takes the results that nobody wants, so that `$zero` needs no special case at run time. */
export const SINK = 34;
/** Coprocessor 1's control register, which holds the condition flags. */
export const FCSR = 35;
/** `$f0`. It is even, so that a double's two registers are aligned in the array. */
export const F0 = 36;
export const F12 = F0 + 12;
export const REGISTER_COUNT = F0 + 32;

const NUMBERS = new Map<string, number>([
  ...NAMES.map((name, number) => [`$${name}`, number] as const),
  ...NAMES.map((_, number) => [`$${number}`, number] as const),
  ...NAMES.map((_, number) => [`$f${number}`, F0 + number] as const),
  ["$s8", FP],
  ["$kt0", 26],
  ["$kt1", 27],
]);

export const REGISTER_NAMES: readonly string[] = [...NUMBERS.keys()];

export function registerNumber(name: string): number | undefined {
  return NUMBERS.get(name);
}

export function registerName(register: number): string {
  if (register === HI) return "HI";
  if (register === LO) return "LO";
  if (register === FCSR) return "FCSR";
  return register >= F0 ? `$f${register - F0}` : `$${NAMES[register]}`;
}
