// Instruction selection: three-address code in, MIPS code over virtual registers out.

import * as tac from "@dragonet/tac";
import { blocksIn, type LoopNest, withPreheaders } from "../analysis/loops.ts";
import type { InstructionOf } from "../instructions.ts";
import { selectCall, selectParameters, selectReturn } from "./calls.ts";
import type { Instruction, Register } from "./code.ts";
import type { FloatPool } from "./data.ts";
import { expand } from "./expand.ts";
import { selectArithmetic, selectBranch, selectComparison } from "./patterns.ts";
import { type Constants, formatOf, Selector } from "./selector.ts";
import { splitAtCalls } from "./wrap.ts";

export interface Selection {
  code: Instruction[];
  types: Map<Register, tac.ValueType>;
  argumentBytes: number;
}

/** Constants are not lifted out of a loop longer than this, since they would crowd its registers. */
const LONGEST_LOOP = 300;

export function select(procedure: tac.Procedure, pool: FloatPool): Selection {
  const expanded = splitAtCalls(expand(procedure));
  const nest = withPreheaders(expanded);
  const { ofMember, ofPreheader } = shareConstants(nest);
  const out = new Selector(expanded, pool);
  selectParameters(out);
  const entry = out.code;
  const selected = nest.blocks.map(({ index, code }) => {
    out.code = [];
    out.constants = ofMember.get(index) ?? null;
    for (const instruction of code) {
      out.line = instruction.line;
      selectInstruction(out, instruction);
    }
    return out.code;
  });
  const body = selected.flatMap((code, index) => [
    ...code,
    ...(ofPreheader.get(index)?.values() ?? []),
  ]);
  return { code: entry.concat(body), types: out.types, argumentBytes: out.argumentBytes };
}

/** A block's constants go to the preheader of the outermost loop round it that is short enough. */
function shareConstants(
  nest: LoopNest,
): Record<"ofMember" | "ofPreheader", Map<number, Constants>> {
  const ofMember = new Map<number, Constants>();
  const ofPreheader = new Map<number, Constants>();
  for (const loop of nest.loops) {
    const length = blocksIn(nest, loop).reduce((sum, { code }) => sum + code.length, 0);
    if (length > LONGEST_LOOP) continue;
    const constants: Constants = new Map();
    ofPreheader.set(loop.header - 1, constants);
    for (const member of loop.members) ofMember.set(member, constants);
  }
  return { ofMember, ofPreheader };
}

// biome-ignore format: a table
const ACCESSES: Record<tac.MemoryType, { load: string; store: string }> = {
  i8: { load: "lb", store: "sb" },   u8: { load: "lbu", store: "sb" },
  i16: { load: "lh", store: "sh" },  u16: { load: "lhu", store: "sh" },
  f32: { load: "l.s", store: "s.s" }, f64: { load: "l.d", store: "s.d" },
  i32: { load: "lw", store: "sw" },
};

function selectInstruction(out: Selector, instruction: tac.Instruction): void {
  switch (instruction.op) {
    case "move":
      out.move(instruction.result, instruction.value, instruction.type);
      break;
    case "unary": {
      const { type, operator, result, value } = instruction;
      const integer = operator === "neg" ? "negu" : "not";
      out.compute(
        type === "i32" ? integer : `neg.${formatOf(type)}`,
        result,
        out.read(value, type),
      );
      break;
    }
    case "binary":
      selectBinary(out, instruction);
      break;
    case "convert":
      selectConvert(out, instruction);
      break;
    case "address": {
      const place = out.place(instruction.address, "address");
      out.emit({ op: "load", mnemonic: "la", result: instruction.result, place });
      break;
    }
    case "load": {
      const { type, result, address } = instruction;
      const place = out.place(address, "access");
      out.emit({ op: "load", mnemonic: ACCESSES[type].load, result, place });
      break;
    }
    case "store": {
      const { type, address } = instruction;
      const [value, place] = [
        out.read(instruction.value, tac.heldAs(type)),
        out.place(address, "access"),
      ];
      out.emit({ op: "store", mnemonic: ACCESSES[type].store, value, place });
      break;
    }
    case "label":
    case "jump":
      out.emit({ op: instruction.op, label: instruction.label });
      break;
    case "branch":
      if (instruction.type === "i32") selectBranch(out, instruction);
      else selectFloatingBranch(out, instruction);
      break;
    case "call":
      selectCall(out, instruction);
      break;
    case "return":
      selectReturn(out, instruction.value);
      break;
    case "copy":
    case "clear":
      throw new Error(`a ${instruction.op} was not expanded`);
    default:
      instruction satisfies never;
  }
}

function selectBinary(
  out: Selector,
  { type, operator, result, left, right }: InstructionOf<"binary">,
): void {
  if (tac.isComparison(operator)) selectComparison(out, operator, result, left, right);
  else if (type === "i32") selectArithmetic(out, operator, result, left, right);
  else {
    out.compute(
      `${operator}.${formatOf(type)}`,
      result,
      out.read(left, type),
      out.read(right, type),
    );
  }
}

function selectFloatingBranch(out: Selector, branch: InstructionOf<"branch">): void {
  const { type, comparison, left, right, label } = branch;
  const operands = [out.read(left, type), out.read(right, type)];
  // `a > b` is `b < a`. It is not the opposite of `a <= b`, since either may be a NaN.
  if (comparison.startsWith("g")) operands.reverse();
  // The forms with an `o` give the same answers, but raise no exception for a NaN.
  const test = comparison.replace("ne", "eq").replace(/^[lg]/, "ol");
  out.emit({ op: "compare", mnemonic: `c.${test}.${formatOf(type)}`, operands });
  out.emit({ op: "branch", mnemonic: comparison === "ne" ? "bc1f" : "bc1t", operands: [], label });
}

function selectConvert(out: Selector, { from, to, result, value }: InstructionOf<"convert">): void {
  const [source, target] = [tac.heldAs(from), tac.heldAs(to)];
  if (from === to) out.move(result, value, target);
  else if (target !== "i32") {
    const operand = out.read(value, source);
    const word = source === "i32" ? out.compute("mtc1", out.fresh("f32"), operand) : operand;
    out.compute(`cvt.${formatOf(to)}.${source === "i32" ? "w" : formatOf(from)}`, result, word);
  } else if (source !== "i32") {
    const word = out.compute(
      `trunc.w.${formatOf(from)}`,
      out.fresh("f32"),
      out.read(value, source),
    );
    narrow(out, to, result, out.compute("mfc1", out.fresh(), word));
  } else narrow(out, to, result, out.read(value));
}

function narrow(out: Selector, to: tac.NumberType, result: Register, value: Register): void {
  const spare = to === "u32" ? 0 : 32 - 8 * tac.SIZES[to];
  if (spare === 0) out.move(result, value, "i32");
  else if (to.startsWith("u")) out.compute("andi", result, value, -1 >>> spare);
  // spim has neither `seb` nor `seh`.
  else out.compute("sra", result, out.compute("sll", out.fresh(), value, spare), spare);
}
