// Checks the o32 calling convention while a program runs, without changing what the program does.
//
// The callee's duties are checked at each return, by CallStack. The caller's duty is not to rely on
// anything that the callee was free to change. So a return marks all such values as stale; a mark
// travels with its value through copies, stores and loads; and the fault comes only when a stale
// value is really used. Saving and restoring rubbish is therefore allowed, and laundering it is not.

import { destinationOf, firstOf, secondOf } from "../emulator/decode.ts";
import type { Machine, Observer } from "../emulator/machine.ts";
import { AT, F0, FCSR, HI, LO, RA, REGISTER_COUNT, SP, V0, V1, ZERO } from "../registers.ts";
import { requestedService } from "../services/syscalls.ts";
import { CallStack } from "./calls.ts";
import { ARGUMENT_AREA, BELOW_STACK, misaligned, START_UP, staleUse } from "./messages.ts";
import { type Role, roleOf } from "./roles.ts";
import { Shadow } from "./shadow.ts";

export interface ConventionOptions {
  /** What `$sp` must be a multiple of at a call. o32 says 8; the default, 4, suits SPIM programs. */
  readonly stackAlignment?: 4 | 8;
  /** Whether the 16 bytes at `0($sp)` belong to the callee, as o32 says. Off by default. */
  readonly argumentArea?: boolean;
}

/** `$at`, `$a0`-`$a3`, `$t0`-`$t9`, HI and LO. */
export const CALLER_SAVED = Uint8Array.of(
  AT,
  4,
  5,
  6,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  24,
  25,
  HI,
  LO,
);
/** `$f0` to `$f3` carry results, and `$f20` onwards are callee-saved. */
export const CALLER_SAVED_FLOATS = Uint8Array.of(
  FCSR,
  ...Array.from({ length: 16 }, (_, n) => F0 + 4 + n),
);
export const ARGUMENT_AREA_BYTES = 16;

export const PLACE_BITS = 7;
/** A mark says which call made a value stale and where the value then was. */
export const markOf = (call: number, place: number): number => (call << PLACE_BITS) | place;
const FRESH = 0;

type FloatRole = Extract<Role, `${string}-double` | "choose">;

export class Checker implements Observer {
  // What is not private is shared with translator/checks.ts.
  readonly calls: CallStack;
  /** Worked out when an instruction first runs, as most of a library never does. */
  private readonly roles: (Role | undefined)[];
  marks: Int32Array = new Int32Array(REGISTER_COUNT);
  readonly memoryMarks = new Shadow();
  readonly alignment: number;
  readonly argumentArea: boolean;

  /** How many calls have returned, and which was the last. */
  returns = 0;
  lastCall = 0;
  /** The lowest `$sp` since that return, or 0 once another call has been made. */
  lowestSp = 0;
  /** For each word stored below `$sp`, the value of `returns` at the time. */
  private readonly storedAt = new Shadow();

  constructor(
    private readonly machine: Machine,
    options: ConventionOptions,
  ) {
    this.alignment = options.stackAlignment ?? 4;
    this.argumentArea = options.argumentArea ?? false;
    this.roles = new Array<Role | undefined>(machine.program.text.length).fill(undefined);
    this.calls = new CallStack(machine);
    if (machine.program.hasMain) this.calls.push(START_UP);
  }

  before(pc: number, fields: number, immediate: number): void {
    const { marks, machine } = this;
    const role = this.roles[pc] ?? this.classify(pc, fields, immediate);
    const d = destinationOf(fields);
    const s = firstOf(fields);
    const t = secondOf(fields);
    if (d === SP) this.lowestSp = Math.min(this.lowestSp, machine.get(SP));
    switch (role) {
      case "compute":
        this.use(s);
        this.use(t);
        marks[d] = FRESH;
        break;
      case "load-word":
        this.use(s);
        marks[d] = this.loadMark((machine.get(s) + immediate) | 0);
        break;
      case "store-word":
        this.use(s);
        this.storeMark((machine.get(s) + immediate) | 0, marks[t] ?? FRESH);
        break;
      case "copy":
        marks[d] = marks[s] || (marks[t] ?? FRESH);
        break;
      default:
        this.beforeOther(role, pc, d, s, t, immediate);
    }
  }

  stored(address: number, length: number): void {
    for (let offset = 0; offset < length; offset++) this.storeMark(address + offset, FRESH);
  }

  private classify(pc: number, fields: number, immediate: number): Role {
    const role = roleOf(this.machine.program.text[pc] ?? 0, fields, immediate);
    this.roles[pc] = role;
    if (Math.max(destinationOf(fields), firstOf(fields), secondOf(fields)) >= FCSR)
      this.calls.floats = true;
    return role;
  }

  /** The less common roles, apart so that `before` is small enough to be inlined. */
  private beforeOther(
    role: Exclude<Role, "compute" | "load-word" | "store-word" | "copy">,
    pc: number,
    d: number,
    s: number,
    t: number,
    immediate: number,
  ): void {
    const { marks, machine } = this;
    switch (role) {
      case "call":
        this.use(s);
        marks[d] = FRESH;
        this.call(pc);
        break;
      case "jump-register":
        this.jump(s);
        break;
      case "store-narrow":
      case "store-unaligned":
        this.storePart(s, immediate, role === "store-narrow" ? t : ZERO);
        break;
      case "multiply":
      case "accumulate":
        this.multiply(d, s, t, role === "accumulate");
        break;
      case "constant":
        marks[d] = FRESH;
        break;
      case "copy-if-zero":
      case "copy-unless-zero":
        this.use(t);
        if ((machine.get(t) === 0) === (role === "copy-if-zero")) marks[d] = marks[s] ?? FRESH;
        break;
      case "call-if-negative":
      case "call-unless-negative":
        this.use(s);
        marks[RA] = FRESH;
        // Branching to the next instruction is a way to read the program counter, not a call.
        if (machine.get(s) < 0 === (role === "call-if-negative") && immediate !== pc + 1)
          this.call(pc);
        break;
      case "syscall":
        this.syscall();
        break;
      default:
        this.beforeFloat(role, d, s, t, immediate);
    }
  }

  private beforeFloat(role: FloatRole, d: number, s: number, t: number, immediate: number): void {
    const { marks } = this;
    const address = (this.machine.get(s) + immediate) | 0;
    switch (role) {
      case "from-double":
      case "to-double":
      case "compute-double":
        this.use(s);
        this.use(t);
        if (role !== "to-double") this.use(s + 1);
        if (role !== "to-double" && t >= F0) this.use(t + 1);
        marks[d] = FRESH;
        if (role !== "from-double") marks[d + 1] = FRESH;
        break;
      case "copy-double":
        marks.copyWithin(d, s, s + 2);
        break;
      case "load-double":
        this.use(s);
        marks[d] = this.loadMark(address);
        marks[d + 1] = this.loadMark((address + 4) | 0);
        break;
      case "store-double":
        this.use(s);
        this.storeMark(address, marks[t] ?? FRESH);
        this.storeMark((address + 4) | 0, marks[t + 1] ?? FRESH);
        break;
      case "choose":
      case "choose-double":
        // Either value may be the result, which is surely stale only if both are.
        this.use(t);
        if (marks[s] === FRESH) marks.fill(FRESH, d, d + (role === "choose" ? 1 : 2));
        break;
      default:
        role satisfies never;
    }
  }

  private use(register: number): void {
    const mark = this.marks[register] ?? FRESH;
    if (mark !== FRESH)
      throw staleUse(this.machine.program, register, mark >> PLACE_BITS, mark % 2 ** PLACE_BITS);
  }

  private syscall(): void {
    this.use(V0);
    const service = requestedService(this.machine);
    for (const register of service?.reads ?? []) this.use(register);
    for (const register of service?.writes ?? []) this.marks[register] = FRESH;
  }

  private multiply(d: number, s: number, t: number, accumulates: boolean): void {
    this.use(s);
    this.use(t);
    // The new LO depends on the old LO alone, so a stale HI only stays stale.
    if (accumulates) this.use(LO);
    else this.marks[HI] = FRESH;
    this.marks[LO] = FRESH;
    this.marks[d] = FRESH;
  }

  private call(pc: number): void {
    const sp = this.machine.get(SP);
    if ((sp & (this.alignment - 1)) !== 0) throw misaligned(sp, this.alignment);
    this.calls.push(pc);
    this.lowestSp = 0;
    // `$v1` may carry a second result, so it is stale only until the callee writes it.
    this.marks[V1] = markOf(pc, V1);
  }

  /** `jr $ra` is always a return. By another register, it may be a `switch` instead. */
  private jump(register: number): void {
    const { calls, machine } = this;
    const target = machine.get(register);
    this.use(register);
    if (calls.empty || (register !== RA && !calls.endsAt(target))) return;
    const call = calls.pop(target);
    if (call !== START_UP) this.markStale(call);
  }

  private markStale(call: number): void {
    for (let index = 0; index < CALLER_SAVED.length; index++) {
      const register = CALLER_SAVED[index] ?? 0;
      this.marks[register] = markOf(call, register);
    }
    if (this.calls.floats) {
      for (const register of CALLER_SAVED_FLOATS) this.marks[register] = markOf(call, register);
    }
    const sp = this.machine.get(SP);
    this.returns = (this.returns + 1) | 0;
    this.lastCall = call;
    this.lowestSp = sp;
    if (!this.argumentArea) return;
    for (let offset = 0; offset < ARGUMENT_AREA_BYTES; offset += 4) {
      this.memoryMarks.set(sp + offset, markOf(call, ARGUMENT_AREA));
    }
  }

  private loadMark(address: number): number {
    const abandoned = this.isBelowStack(address) && this.storedAt.get(address) !== this.returns;
    return abandoned ? markOf(this.lastCall, BELOW_STACK) : this.memoryMarks.get(address);
  }

  private storeMark(address: number, mark: number): void {
    if (this.isBelowStack(address)) this.storedAt.set(address, this.returns);
    this.memoryMarks.set(address, mark);
  }

  /** Marks follow whole words only. Part of a register is never saved outside the stack. */
  private storePart(base: number, offset: number, value: number): void {
    const address = (this.machine.get(base) + offset) | 0;
    this.use(base);
    if (address < this.machine.memory.stackLimit) this.use(value);
    this.storeMark(address, FRESH);
  }

  /** Whether a word of the stack has been below `$sp` ever since the last return. */
  private isBelowStack(address: number): boolean {
    const { machine } = this;
    return (
      address < this.lowestSp && address < machine.get(SP) && address >= machine.memory.stackLimit
    );
  }
}
