// Translations of the integer instructions, by the operation numbers of decode.ts. Whatever is
// unusual about an instruction, such as any fault, is left to the interpreter.

import { RECORD } from "../emulator/call-trace.ts";
import { addressOf } from "../emulator/machine.ts";
import { identify } from "../instructions.ts";
import { GLOBAL_START, TEXT_START } from "../layout.ts";
import { HI, LO, RA, SP } from "../registers.ts";
import { CELL } from "./arena.ts";
import { translateFloat } from "./floating.ts";
import { LOCAL, offsetOf, read, type Site, type Translation, write } from "./site.ts";
import {
  type Code,
  constant,
  get,
  LOAD,
  load,
  loadWord,
  OP,
  real,
  STORE,
  set,
  store,
  storeWord,
  tee,
  when,
} from "./wasm.ts";

export function translateInstruction(site: Site): Translation | undefined {
  const { d, immediate } = site;
  const s = read(site.s);
  const t = read(site.t);
  const n = constant(immediate);
  const result = (...value: Code[]): Translation => ({ effect: write(d, value) });
  const branchOn = (...condition: Code[]): Translation => ({ condition, target: immediate });
  // biome-ignore format: one instruction a line reads as a table
  switch (site.operation) {
    case 0x02: /* j     */ return { target: immediate };
    case 0x03: /* jal   */ return { ...linked(site, n, []), target: immediate };
    case 0x04: /* beq   */ return branchOn(s, t, OP.eq);
    case 0x05: /* bne   */ return branchOn(s, t, OP.ne);
    case 0x06: /* blez  */ return branchOn(s, constant(0), OP.le);
    case 0x07: /* bgtz  */ return branchOn(s, constant(0), OP.gt);
    case 0x08: /* addi  */ return checkedSum(site, s, n, OP.add);
    case 0x09: /* addiu */ return result(s, n, OP.add);
    case 0x0a: /* slti  */ return result(s, n, OP.lt);
    case 0x0b: /* sltiu */ return result(s, n, OP.ltu);
    case 0x0c: /* andi  */ return result(s, n, OP.and);
    case 0x0d: /* ori   */ return result(s, n, OP.or);
    case 0x0e: /* xori  */ return result(s, n, OP.xor);
    case 0x0f: /* lui   */ return result(constant(immediate << 16));
    case 0x11: /* cop1  */ return translateFloat(site);
    case 0x20: /* lb    */ return loading(site, 1, LOAD.i8);
    case 0x21: /* lh    */ return loading(site, 2, LOAD.i16);
    case 0x23: /* lw    */ return loading(site, 4, LOAD.i32);
    case 0x24: /* lbu   */ return loading(site, 1, LOAD.u8);
    case 0x25: /* lhu   */ return loading(site, 2, LOAD.u16);
    case 0x28: /* sb    */ return storing(site, 1, STORE.i8, t);
    case 0x29: /* sh    */ return storing(site, 2, STORE.i16, t);
    case 0x2b: /* sw    */ return storing(site, 4, STORE.i32, t);
    case 0x35: /* ldc1  */ return loading(site, 8, LOAD.i64);
    case 0x3d: /* sdc1  */ return storing(site, 8, STORE.i64, load(LOAD.i64, offsetOf(site.t)));
    case 0x40: /* sll   */ return result(t, n, OP.shl);
    case 0x42: /* srl   */ return result(t, n, OP.shru);
    case 0x43: /* sra   */ return result(t, n, OP.shr);
    case 0x44: /* sllv  */ return result(t, s, OP.shl);
    case 0x46: /* srlv  */ return result(t, s, OP.shru);
    case 0x47: /* srav  */ return result(t, s, OP.shr);
    case 0x48: /* jr    */ return jumpRegister(site);
    case 0x49: /* jalr  */ return { ...linked(site, get(LOCAL.place), findTarget(site)), target: "computed" };
    case 0x58: /* mult  */ return { effect: multiply(s, t, OP.widen) };
    case 0x59: /* multu */ return { effect: multiply(s, t, OP.widenu) };
    case 0x5a: /* div   */ return divide(site, OP.div, OP.rem);
    case 0x5b: /* divu  */ return divide(site, OP.divu, OP.remu);
    case 0x60: /* add   */ return checkedSum(site, s, t, OP.add);
    case 0x61: /* addu  */ return result(s, t, OP.add);
    case 0x62: /* sub   */ return checkedSum(site, s, t, OP.sub);
    case 0x63: /* subu  */ return result(s, t, OP.sub);
    case 0x64: /* and   */ return result(s, t, OP.and);
    case 0x65: /* or    */ return result(s, t, OP.or);
    case 0x66: /* xor   */ return result(s, t, OP.xor);
    case 0x67: /* nor   */ return result(s, t, OP.or, constant(-1), OP.xor);
    case 0x6a: /* slt   */ return result(s, t, OP.lt);
    case 0x6b: /* sltu  */ return result(s, t, OP.ltu);
    case 0x70: /* bltz  */ return branchOn(s, constant(0), OP.lt);
    case 0x71: /* bgez  */ return branchOn(s, constant(0), OP.ge);
    case 0x72: /* mul   */ return { effect: [multiply(s, t, OP.widen), write(d, read(LO))] };
    default: return translateUncommon(site);
  }
}

function translateUncommon({ word, d, s, t }: Site): Translation | undefined {
  const extended = (bits: number): Code => [
    read(t),
    constant(bits),
    OP.shl,
    constant(bits),
    OP.shr,
  ];
  // biome-ignore format: one instruction a line reads as a table
  switch (identify(word)?.name) {
    case "movn": return { effect: when(read(t), write(d, read(s))) };
    case "movz": return { effect: when([read(t), OP.eqz], write(d, read(s))) };
    case "seb": return { effect: write(d, extended(24)) };
    case "seh": return { effect: write(d, extended(16)) };
    default: return undefined;
  }
}

function checkedSum(site: Site, a: Code, b: Code, operator: number): Translation {
  const signChanged = [a, tee(LOCAL.value, [a, b, operator]), OP.xor];
  const couldOverflow = [operator === OP.add ? get(LOCAL.value) : a, b, OP.xor];
  return {
    guard: site.bailIf([signChanged, couldOverflow, OP.and, constant(0), OP.lt]),
    effect: write(site.d, get(LOCAL.value)),
  };
}

function multiply(a: Code, b: Code, widen: number): Code {
  const product = [a, widen, b, widen, OP.i64mul];
  return [
    store(STORE.i64, CELL.product, product),
    write(LO, loadWord(CELL.product)),
    write(HI, loadWord(CELL.product + 4)),
  ];
}

function divide(site: Site, quotient: number, remainder: number): Translation {
  const operands = [read(site.s), read(site.t)];
  return {
    // A divisor of 0 or -1.
    guard: site.bailIf([read(site.t), constant(1), OP.add, constant(2), OP.ltu]),
    effect: [write(LO, [operands, quotient]), write(HI, [operands, remainder])],
  };
}

/** Checks an access. LOCAL.address gets the program's address, and LOCAL.place the arena's. */
function locate(site: Site, width: number): Code {
  const { arena } = site;
  const address = get(LOCAL.address);
  const inStack = [address, constant(arena.stackLimit), OP.ge];
  const inData = [address, constant(GLOBAL_START), OP.sub, loadWord(CELL.dataSize), OP.ltu];
  const find = (offset: number): Code => [
    set(LOCAL.address, [read(site.s), constant(site.immediate + offset), OP.add]),
    site.bailIf([site.s === SP ? inStack : [inStack, inData, OP.or], OP.eqz]),
  ];
  const shift =
    site.s === SP
      ? constant(arena.stackShift)
      : [constant(arena.stackShift), constant(arena.dataShift), inStack, OP.select];
  return [
    width === 8 ? find(4) : [],
    find(0),
    width === 1 ? [] : site.bailIf([address, constant(Math.min(width, 4) - 1), OP.and]),
    set(LOCAL.place, [address, shift, OP.add]),
  ];
}

function loading(site: Site, width: number, opcode: number): Translation {
  const value = load(opcode, 0, get(LOCAL.place));
  return {
    guard: locate(site, width),
    effect: store(width === 8 ? STORE.i64 : STORE.i32, offsetOf(site.d), value),
  };
}

function storing(site: Site, width: number, opcode: number, value: Code): Translation {
  return { guard: locate(site, width), effect: store(opcode, 0, value, get(LOCAL.place)) };
}

/** Leaves in LOCAL.place the index that a register points to, which must be an entrance. */
function findTarget(site: Site): Code {
  const { entrances } = site.arena;
  const index = [read(site.s), constant(TEXT_START), OP.sub, constant(2), OP.shru];
  return [
    site.bailIf([read(site.s), constant(3), OP.and]),
    site.bailIf([tee(LOCAL.place, index), constant(entrances.bytes), OP.geu]),
    site.bailIf([load(LOAD.u8, entrances.start, get(LOCAL.place)), OP.eqz]),
  ];
}

const traceEnd = loadWord(CELL.traceEnd);
const traceBase = [traceEnd, constant(2), OP.shl];

/** As Machine.link. */
function linked(site: Site, callee: Code, guard: Code): Translation {
  const { trace, entries } = site.arena;
  const entry = [callee, constant(3), OP.shl];
  const record = [constant(site.pc), callee, read(SP)];
  return {
    guard: [guard, site.bailIf([traceEnd, constant(trace.bytes / 4), OP.eq])],
    effect: [
      record.map((value, slot) => storeWord(trace.start + 4 * slot, value, traceBase)),
      storeWord(CELL.traceEnd, [traceEnd, constant(RECORD), OP.add]),
      store(
        STORE.f64,
        entries.start,
        [load(LOAD.f64, entries.start, entry), real(1), OP.f64add],
        entry,
      ),
      write(site.d, constant(addressOf(site.pc + 1))),
    ],
  };
}

/** As CallTrace.jumped. */
function jumpRegister(site: Site): Translation {
  const newestCall = loadWord(site.arena.trace.start - 4 * RECORD, traceBase);
  const follows = [newestCall, constant(1), OP.add, get(LOCAL.place), OP.eq];
  const returns = [follows, traceEnd, constant(0), OP.gt, OP.and];
  const pop = storeWord(CELL.traceEnd, [traceEnd, constant(RECORD), OP.sub]);
  if (site.s !== RA)
    return { guard: findTarget(site), effect: when(returns, pop), target: "computed" };
  return {
    guard: [findTarget(site), site.bailIf([returns, OP.eqz])],
    effect: pop,
    target: "computed",
  };
}
