// The state of a run, and how calls and returns change it.
//
// The registers of all the calls in progress lie end to end in one array, and `base` is where the
// current call's begin. Slots are in the stack segment of memory, where pointers can reach them.

import { alignUp, required } from "@dragonet/language";
import type { Procedure, Program } from "../ir.ts";
import type { Location } from "../location.ts";
import { SIZES } from "../shape.ts";
import {
  DEFAULT_LIMITS,
  type Host,
  type InterpretOptions,
  type Limits,
  type Native,
} from "./api.ts";
import { WIDTH } from "./execute.ts";
import { createHost } from "./host.ts";
import { Image } from "./image.ts";
import { MAX_SEGMENT, Memory } from "./memory.ts";
import {
  type Callee,
  type CallSite,
  type Defined,
  normalize,
  REGISTER,
  type Routine,
} from "./routine.ts";
import { Exit, Trap } from "./stop.ts";

const MAX_CALLERS_SHOWN = 20;

export class Machine {
  readonly memory = new Memory();
  readonly limits: Limits;
  registers = new Float64Array(256);
  /** For each watched register, the serial number of the call that last set it. */
  marks = new Int32Array(256);
  base = 0;
  /** The position in the code of the operation to run next. */
  next = 0;
  steps = 0;

  private readonly image: Image;
  private readonly host: Host;
  private current: Routine | null = null;
  /** For each call that waits for another to return, its function and where it waits. */
  private readonly callers: Routine[] = [];
  private readonly sites: CallSite[] = [];
  private serial = 0;

  constructor({ io, natives, maxSteps, maxOutputBytes, stackBytes, heapBytes }: InterpretOptions) {
    this.limits = {
      maxSteps: maxSteps ?? DEFAULT_LIMITS.maxSteps,
      maxOutputBytes: maxOutputBytes ?? DEFAULT_LIMITS.maxOutputBytes,
      stackBytes: Math.min(stackBytes ?? DEFAULT_LIMITS.stackBytes, MAX_SEGMENT),
      heapBytes: Math.min(heapBytes ?? DEFAULT_LIMITS.heapBytes, MAX_SEGMENT),
    };
    this.image = new Image(this.memory, natives ?? new Map());
    this.host = createHost(this.memory, io, this.limits);
  }

  get routine(): Routine {
    return required(this.current, "current function");
  }

  start(program: Program): void {
    this.image.load(program, this.limits.heapBytes);
    const routine = this.routineOf(this.definedFunction("main"));
    const args = [1, this.pushArgv()];
    this.current = routine;
    this.allocate(routine, 0, this.memory.stack.top);
    routine.procedure.parameters.forEach((_, index) => {
      this.registers[REGISTER.firstTemporary + index] = args[index] ?? 0;
    });
  }

  call(index: number, pointer: number): void {
    const site = required(this.routine.calls[index], "call site");
    const callee = site.callee ?? this.resolve(site, pointer);
    if (callee.kind === "defined") {
      const routine = this.routineOf(callee);
      const base = this.base + this.routine.registerCount;
      this.allocate(routine, base, this.memory.stack.top);
      this.pass(site, site.operands.length, base);
      this.enter(site, routine, base);
    } else if (callee.kind === "variadic") {
      this.callVariadic(site, callee);
    } else {
      const args = site.operands.map((operand) => this.valueOf(operand));
      const result = normalize(site.resultType ?? "i32", callee.call(this.host, args));
      this.registers[this.base + site.result] = result;
    }
  }

  leave(result: number): void {
    const caller = this.callers.pop();
    const site = this.sites.pop();
    if (!caller || !site) throw new Exit(result);
    this.memory.stack.top = (this.registers[this.base + REGISTER.oldTop] ?? 0) | 0;
    this.current = caller;
    this.base -= caller.registerCount;
    this.next = site.resume;
    this.registers[this.base + site.result] = result;
  }

  /** Where the run is. */
  trace(): Location & { callers: Location[] } {
    const sites = this.sites.slice(-MAX_CALLERS_SHOWN);
    const callers = this.callers
      .slice(-MAX_CALLERS_SHOWN)
      .map((routine, index) => locate(routine, sites[index]?.resume ?? 0));
    return { ...locate(this.current, this.next), callers: callers.reverse() };
  }

  private resolve(site: CallSite, pointer: number): Callee {
    const callee =
      site.name === null ? this.image.functionAt(pointer) : this.image.functionNamed(site.name);
    if (callee.kind === "defined") checkSignature(site, this.routineOf(callee).procedure);
    if (site.name !== null) site.callee = callee;
    return callee;
  }

  private definedFunction(name: string): Defined {
    const callee = this.image.functionNamed(name);
    if (callee.kind !== "defined") throw new Trap("bad-call", `'${name}' has no definition`);
    return callee;
  }

  private routineOf(callee: Defined): Routine {
    callee.routine ??= this.image.link(callee.translate());
    return callee.routine;
  }

  private callVariadic(site: CallSite, { fixed, target }: Native & { kind: "variadic" }): void {
    const { stack } = this.memory;
    const routine = this.routineOf(this.definedFunction(target));
    const oldTop = stack.top;
    for (let index = fixed; index < site.types.length; index++) {
      const type = required(site.types[index], "argument");
      stack.extend(alignUp(stack.top, SIZES[type]) - stack.top);
      this.memory.store(type, stack.extend(SIZES[type]), this.valueOf(site.operands[index] ?? 0));
    }
    const base = this.base + this.routine.registerCount;
    this.allocate(routine, base, oldTop);
    this.pass(site, fixed, base);
    this.registers[base + REGISTER.firstTemporary + fixed] = oldTop;
    this.enter(site, routine, base);
  }

  /** Makes room for a call's registers and its frame. The stack's top stays a multiple of 8. */
  private allocate({ procedure, registerCount }: Routine, base: number, oldTop: number): void {
    const { stack } = this.memory;
    const frame = alignUp(stack.top, 8);
    const growth = frame + alignUp(procedure.frameSize, 8) - stack.top;
    const end = base + registerCount;
    if (stack.size + growth + 8 * end > this.limits.stackBytes) throw this.overflow(procedure);
    if (end > this.registers.length) this.growRegisters(2 * end);
    stack.extend(growth | 0);
    this.serial = (this.serial + 1) | 0;
    this.registers[base + REGISTER.frame] = frame;
    this.registers[base + REGISTER.serial] = this.serial;
    this.registers[base + REGISTER.oldTop] = oldTop;
  }

  private pass({ operands }: CallSite, count: number, base: number): void {
    for (let index = 0; index < count; index++) {
      this.registers[base + REGISTER.firstTemporary + index] = this.valueOf(operands[index] ?? 0);
    }
  }

  private enter(site: CallSite, routine: Routine, base: number): void {
    this.callers.push(this.routine);
    this.sites.push(site);
    this.current = routine;
    this.base = base;
    this.next = 0;
  }

  private valueOf(operand: number): number {
    const value =
      operand >= 0 ? this.registers[this.base + operand] : this.routine.constants[~operand];
    return value ?? 0;
  }

  private growRegisters(length: number): void {
    const { registers, marks } = this;
    this.registers = new Float64Array(length);
    this.registers.set(registers);
    this.marks = new Int32Array(length);
    this.marks.set(marks);
  }

  private overflow({ name }: Procedure): Trap {
    const limit = `the stack's limit of ${this.limits.stackBytes} bytes`;
    const depth = this.callers.length + 1;
    return new Trap("stack-overflow", `calling '${name}' at depth ${depth} passes ${limit}`);
  }

  /** An `argv` whose one string, the program's name, is empty. */
  private pushArgv(): number {
    const argv = this.memory.stack.extend(16);
    this.memory.range(argv, 16, 8).fill(0);
    this.memory.store("i32", argv, argv + 8);
    return argv;
  }
}

/** The verifier has done this for direct calls, but cannot for a call through a pointer. */
function checkSignature({ types, resultType }: CallSite, callee: Procedure): void {
  const { name, parameters, returns } = callee;
  const fits =
    types.length === parameters.length &&
    parameters.every(({ type }, index) => type === types[index]) &&
    (resultType === null || resultType === returns);
  if (!fits) throw new Trap("bad-call", `the call does not match the signature of '${name}'`);
}

/** The instruction of the operation just before `next`. */
function locate(routine: Routine | null, next: number): Location {
  const instruction = routine?.origins[next / WIDTH - 1] ?? null;
  return {
    function: routine?.procedure.name ?? null,
    instruction,
    line: routine?.procedure.body[instruction ?? -1]?.line ?? null,
  };
}
