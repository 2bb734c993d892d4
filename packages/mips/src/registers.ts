// Register names and numbers. HI and LO are numbered after the 32 general registers.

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
export const REGISTER_COUNT = 35;

const NUMBERS = new Map<string, number>([
  ...NAMES.map((name, number) => [`$${name}`, number] as const),
  ...NAMES.map((_, number) => [`$${number}`, number] as const),
  ["$s8", FP],
]);

export function registerNumber(name: string): number | undefined {
  return NUMBERS.get(name);
}

export function registerName(register: number): string {
  if (register === HI) return "HI";
  if (register === LO) return "LO";
  return `$${NAMES[register]}`;
}
