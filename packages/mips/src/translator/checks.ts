// The convention checker's bookkeeping for an instruction that breaks no rule. Anything that might
// be a breach is left to the interpreter, so checker.ts alone decides what is one.

import { FIRST_SAVED_FLOAT, PRESERVED, RECORD, SAVED_FLOATS } from "../convention/calls.ts";
import {
  ARGUMENT_AREA_BYTES,
  CALLER_SAVED,
  CALLER_SAVED_FLOATS,
  type Checker,
  markOf,
  PLACE_BITS,
} from "../convention/checker.ts";
import { ARGUMENT_AREA } from "../convention/messages.ts";
import { roleOf } from "../convention/roles.ts";
import { addressOf } from "../emulator/machine.ts";
import { STACK_END } from "../layout.ts";
import { F0, FCSR, HI, LO, RA, SINK, SP, V1, ZERO } from "../registers.ts";
import { type Arena, CELL, MARKS } from "./arena.ts";
import { LOCAL, read, type Site, type Translation } from "./site.ts";
import {
  type Code,
  call,
  constant,
  defineFunction,
  get,
  I32,
  loadWord,
  OP,
  set,
  storeWord,
  when,
} from "./wasm.ts";

/** The functions that `checkerFunctions` defines, by their place in the module. */
const HELPER = { recordCall: 1, cannotReturn: 2, recordReturn: 3 } as const;

const markAt = (register: number): Code => loadWord(MARKS + 4 * register);
const setMark = (register: number, mark: Code): Code => storeWord(MARKS + 4 * register, mark);
const top = loadWord(CELL.checkedTop);
const usesFloats = loadWord(CELL.usesFloats);
const lowestSp = loadWord(CELL.lowestSp);
const anyOf = (conditions: readonly Code[]): Code =>
  conditions.map((condition, index) => (index === 0 ? condition : [condition, OP.or]));

/** The checks for one block, within which it is often known that a register is not stale. */
export class Checks {
  private readonly fresh = new Set([ZERO, SINK]);

  constructor(private readonly checker: Checker) {}

  /** The guard runs after the instruction's own, and the effect after its effect. */
  translate(site: Site): Translation | undefined {
    const { d, s, t } = site;
    const own = this.byRole(site);
    if (own === undefined) return undefined;
    const firstFloat = Math.max(d, s, t) >= FCSR ? site.bailIf([usesFloats, OP.eqz]) : [];
    const lower = [read(SP), lowestSp, read(SP), lowestSp, OP.lt, OP.select];
    return {
      ...own,
      guard: [firstFloat, own.guard ?? [], d === SP ? storeWord(CELL.lowestSp, lower) : []],
    };
  }

  private byRole(site: Site): Translation | undefined {
    const { d, s, t } = site;
    const pairs = [s, s + 1, t, t >= F0 ? t + 1 : ZERO];
    const compute = (reads: number[], writes: number[]): Translation => ({
      guard: this.use(site, reads),
      effect: this.refresh(writes),
    });
    // biome-ignore format: one role a line reads as a table
    switch (roleOf(site.word, site.fields, site.immediate)) {
      case "compute": return compute([s, t], [d]);
      case "constant": return compute([], [d]);
      case "multiply": return compute([s, t], [d, HI, LO]);
      case "from-double": return compute(pairs, [d]);
      case "to-double": return compute([s, t], [d, d + 1]);
      case "compute-double": return compute(pairs, [d, d + 1]);
      case "copy": return { effect: this.copy(d, s === ZERO ? t : s) };
      case "copy-double": return { effect: [this.copy(d, s), this.copy(d + 1, s + 1)] };
      case "load-word": return this.load(site, [d]);
      case "load-double": return this.load(site, [d, d + 1]);
      case "store-word": return this.store(site, [s], [t]);
      case "store-double": return this.store(site, [s], [t, t + 1]);
      case "store-narrow": return this.store(site, [s, t], [ZERO]);
      case "call": return d === RA ? this.call(site) : undefined;
      case "jump-register": return site.d === SINK && site.operation === 0x48 ? this.jump(site) : undefined;
      default: return undefined;
    }
  }

  private use(site: Site, registers: number[]): Code {
    const doubtful = registers.filter((register) => !this.fresh.has(register));
    for (const register of doubtful) this.fresh.add(register);
    return doubtful.length === 0 ? [] : site.bailIf(anyOf(doubtful.map(markAt)));
  }

  private refresh(registers: number[]): Code {
    const doubtful = registers.filter((register) => !this.fresh.has(register));
    for (const register of doubtful) this.fresh.add(register);
    return doubtful.map((register) => setMark(register, constant(0)));
  }

  private copy(to: number, from: number): Code {
    return this.fresh.has(from) ? this.refresh([to]) : this.mark(to, markAt(from));
  }

  private mark(register: number, mark: Code): Code {
    if (register === SINK) return [];
    this.fresh.delete(register);
    return setMark(register, mark);
  }

  private access(site: Site, uses: number[]): Code {
    const address = get(LOCAL.address);
    const belowStack = [
      address,
      lowestSp,
      OP.lt,
      address,
      read(SP),
      OP.lt,
      OP.and,
      address,
      constant(site.arena.stackLimit),
      OP.ge,
      OP.and,
    ];
    return [
      this.use(site, uses),
      site.s === SP && site.immediate >= 0 ? [] : site.bailIf(belowStack),
    ];
  }

  private load(site: Site, registers: number[]): Translation {
    const guard = this.access(site, [site.s]);
    const effect = registers.map((register, n) =>
      this.mark(register, loadWord(site.arena.shadowDistance + 4 * n, get(LOCAL.place))),
    );
    return { guard, effect };
  }

  private store(site: Site, uses: number[], registers: number[]): Translation {
    const guard = this.access(site, uses);
    const word = [get(LOCAL.place), constant(-4), OP.and];
    const effect = registers.map((register, n) =>
      storeWord(
        site.arena.shadowDistance + 4 * n,
        this.fresh.has(register) ? constant(0) : markAt(register),
        word,
      ),
    );
    return { guard, effect };
  }

  private call(site: Site): Translation {
    const { alignment, calls } = this.checker;
    const misaligned = [read(SP), constant(alignment - 1), OP.and];
    const full = [top, constant((calls.maxDepth - 1) * RECORD), OP.ge];
    return {
      guard: [this.use(site, [site.s]), site.bailIf([misaligned, full, OP.or])],
      effect: [this.refresh([RA]), constant(site.pc), call(HELPER.recordCall), OP.drop],
    };
  }

  private jump(site: Site): Translation {
    const use = this.use(site, [site.s]);
    if (site.s !== RA)
      return { guard: [use, site.bailIf([read(site.s), returnAddress(site.arena), OP.eq])] };
    return {
      guard: [use, site.bailIf([constant(0), call(HELPER.cannotReturn)])],
      effect: [constant(0), call(HELPER.recordReturn), OP.drop],
    };
  }
}

/** The end of the newest record. Unlike its start, this is never negative. */
const recordBase = [top, constant(RECORD), OP.add, constant(2), OP.shl];
const slotOffset = (arena: Arena, slot: number): number =>
  arena.checkedCalls.start + 4 * (slot - RECORD);
const newestCall = (arena: Arena): Code => loadWord(slotOffset(arena, 0), recordBase);
const returnAddress = (arena: Arena): Code => [
  newestCall(arena),
  constant(2),
  OP.shl,
  constant(addressOf(1)),
  OP.add,
];

/** The work of CallStack and Checker.markStale, which is too long to repeat at every call. */
export function checkerFunctions(arena: Arena, { argumentArea }: Checker): Code[] {
  const [argument, base] = [0, 1];
  const findRecord = set(base, recordBase);
  const findFloats = set(base, [
    top,
    constant(RECORD),
    OP.divu,
    constant(4 * SAVED_FLOATS),
    OP.mul,
  ]);
  const integers = [...PRESERVED].map((register, slot) => ({
    register,
    offset: slotOffset(arena, slot + 1),
  }));
  const floats = Array.from({ length: SAVED_FLOATS }, (_, slot) => ({
    register: FIRST_SAVED_FLOAT + slot,
    offset: arena.checkedFloats.start + 4 * slot,
  }));
  const save = (slots: typeof floats): Code =>
    slots.map(({ register, offset }) => storeWord(offset, read(register), get(base)));
  const changed = (slots: typeof floats): Code =>
    anyOf(
      slots.map(({ register, offset }) => [loadWord(offset, get(base)), read(register), OP.xor]),
    );
  const markFor = (place: number): Code => [
    get(argument),
    constant(PLACE_BITS),
    OP.shl,
    constant(markOf(0, place)),
    OP.or,
  ];
  const markStale = (registers: Uint8Array): Code =>
    [...registers].map((register) => setMark(register, markFor(register)));

  const recordCall = [
    storeWord(CELL.checkedTop, [top, constant(RECORD), OP.add]),
    [findRecord, storeWord(slotOffset(arena, 0), get(argument), get(base)), save(integers)],
    when(usesFloats, [findFloats, save(floats)]),
    storeWord(CELL.lowestSp, constant(0)),
    setMark(V1, markFor(V1)),
  ];
  const unusual = anyOf([
    [top, newestCall(arena), OP.or, constant(0), OP.lt],
    [read(RA), returnAddress(arena), OP.ne],
    [
      read(SP),
      constant(arena.stackLimit),
      OP.sub,
      constant(STACK_END - arena.stackLimit - ARGUMENT_AREA_BYTES),
      OP.geu,
    ],
  ]);
  const cannotReturn = [
    set(argument, [findRecord, unusual, changed(integers), OP.or]),
    when([get(argument), OP.eqz, usesFloats, OP.and], set(argument, [findFloats, changed(floats)])),
  ];
  const area = Array.from({ length: argumentArea ? ARGUMENT_AREA_BYTES / 4 : 0 }, (_, word) =>
    storeWord(arena.shadowDistance + 4 * word, markFor(ARGUMENT_AREA), [
      read(SP),
      constant(arena.stackShift),
      OP.add,
    ]),
  );
  const recordReturn = [
    set(argument, newestCall(arena)),
    storeWord(CELL.checkedTop, [top, constant(RECORD), OP.sub]),
    [markStale(CALLER_SAVED), when(usesFloats, markStale(CALLER_SAVED_FLOATS)), area],
    storeWord(CELL.returns, [loadWord(CELL.returns), constant(1), OP.add]),
    storeWord(CELL.lastCall, get(argument)),
    storeWord(CELL.lowestSp, read(SP)),
  ];
  return [recordCall, cannotReturn, recordReturn].map((body) =>
    defineFunction([I32], [body, get(argument)]),
  );
}
