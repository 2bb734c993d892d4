// Translations of coprocessor 1's usual instructions. As in fpu.ts, everything is computed in double
// precision. A result that is a NaN is left to the interpreter, which knows the bits to give it.

import { flagMask } from "../emulator/fpu.ts";
import { BRANCH, DOUBLE, fieldOf, ON_TRUE, WORD } from "../floating.ts";
import { functOf, opcodeOf, rsOf } from "../instructions.ts";
import { FCSR } from "../registers.ts";
import { LOCAL, offsetOf, read, type Site, type Translation, write } from "./site.ts";
import { type Code, constant, get, LOAD, load, OP, real, STORE, store, tee } from "./wasm.ts";

const SIGN = 1 << 31;
const FIRST_COMPARISON = 0x30;

export function translateFloat(site: Site): Translation | undefined {
  const { word } = site;
  const kind = rsOf(word);
  if (opcodeOf(word) === 0) return undefined;
  if (kind === BRANCH) {
    const flag = [read(FCSR), constant(flagMask(fieldOf(word, "c"))), OP.and];
    return { condition: (word & ON_TRUE) === 0 ? [flag, OP.eqz] : flag, target: site.immediate };
  }
  const double = kind === DOUBLE;
  const a = kind === WORD ? [read(site.s), OP.toDouble] : asDouble(site.s, double);
  const b = asDouble(site.t, double);
  // biome-ignore format: one instruction a line reads as a table
  switch (functOf(word)) {
    case 0x00: /* add   */ return result(site, double, [a, b, OP.f64add]);
    case 0x01: /* sub   */ return result(site, double, [a, b, OP.f64sub]);
    case 0x02: /* mul   */ return result(site, double, [a, b, OP.f64mul]);
    case 0x03: /* div   */ return result(site, double, [a, b, OP.f64div]);
    case 0x04: /* sqrt  */ return result(site, double, [a, OP.f64sqrt]);
    case 0x05: /* abs   */ return copy(site, double, [constant(~SIGN), OP.and]);
    case 0x06: /* mov   */ return copy(site, double, []);
    case 0x07: /* neg   */ return copy(site, double, [constant(SIGN), OP.xor]);
    case 0x24: /* cvt.w */
    case 0x0d: /* trunc */ return truncate(site, a);
    case 0x20: /* cvt.s */ return result(site, false, a);
    case 0x21: /* cvt.d */ return result(site, true, a);
    default: return functOf(word) >= FIRST_COMPARISON ? compare(site, a, b) : undefined;
  }
}

function asDouble(register: number, double: boolean): Code {
  return double
    ? load(LOAD.f64, offsetOf(register))
    : [load(LOAD.f32, offsetOf(register)), OP.promote];
}

function result(site: Site, double: boolean, value: Code): Translation {
  const held = get(LOCAL.double);
  return {
    guard: site.bailIf([tee(LOCAL.double, value), held, OP.f64ne]),
    effect: store(
      double ? STORE.f64 : STORE.f32,
      offsetOf(site.d),
      double ? held : [held, OP.demote],
    ),
  };
}

/** `change` is applied to the word that holds the sign. */
function copy({ d, s }: Site, double: boolean, change: Code): Translation {
  const top = double ? 1 : 0;
  return { effect: [double ? write(d, read(s)) : [], write(d + top, [read(s + top), change])] };
}

function truncate(site: Site, value: Code): Translation {
  return {
    guard: site.bailIf([value, OP.f64abs, real(2 ** 31 - 1), OP.f64lt, OP.eqz]),
    effect: write(site.d, [value, OP.truncate]),
  };
}

function compare(site: Site, a: Code, b: Code): Translation {
  const mask = flagMask(fieldOf(site.word, "C"));
  const unordered = [a, a, OP.f64ne, b, b, OP.f64ne, OP.or];
  const relations = [unordered, [a, b, OP.f64eq], [a, b, OP.f64lt]];
  const asked = relations.filter((_, bit) => (site.word & (1 << bit)) !== 0);
  const flag = [constant(0), asked.map((relation) => [relation, OP.or]), constant(mask), OP.mul];
  return { effect: write(FCSR, [read(FCSR), constant(~mask), OP.and, flag, OP.or]) };
}
