// Rewrites, in simpler three-address code, the instructions that MIPS has no short pattern for.

import * as tac from "@dragonet/tac";
import { at, binary, displaced, type InstructionOf } from "../instructions.ts";
import { mapBodies, nameMaker } from "../procedures.ts";

type Fresh = (stem: string) => string;

/** A longer block is copied or cleared by a loop, which does this many pieces a turn. */
const PIECES_IN_LINE = 8;

export function expand(procedure: tac.Procedure): tac.Procedure {
  const fresh = nameMaker(procedure);
  const offsets = new Map(procedure.slots.map(({ name, offset }) => [name, offset]));
  // An array of `char` promises no alignment, but where it lies in the frame is known by now.
  const widened = (old: tac.Instruction): tac.Instruction => {
    if (old.op !== "clear" || old.address.kind !== "slot") return old;
    const start = (offsets.get(old.address.name) ?? 0) + old.address.offset;
    return start % 4 === 0 ? { ...old, alignment: 4 } : old;
  };
  const body = procedure.body.flatMap(
    (old) => expansionOf(widened(old), fresh)?.map((made) => at(old, made)) ?? old,
  );
  return { ...procedure, body };
}

function expansionOf(instruction: tac.Instruction, fresh: Fresh): tac.Instruction[] | null {
  switch (instruction.op) {
    case "copy":
      return fill(instruction.to, instruction.from, instruction, fresh);
    case "clear":
      return fill(instruction.address, null, instruction, fresh);
    case "convert":
      if (instruction.from === "u32" && tac.heldAs(instruction.to) !== "i32") {
        return fromUnsigned(instruction, fresh);
      }
      if (instruction.to === "u32" && tac.heldAs(instruction.from) !== "i32") {
        return toUnsigned(instruction, fresh);
      }
      return null;
    case "binary": {
      const { type, operator: comparison, result, left, right } = instruction;
      if (type === "i32" || !tac.isComparison(comparison)) return null;
      const label = fresh("holds");
      return [
        { op: "move", type: "i32", result, value: 1 },
        { op: "branch", type, comparison, left, right, label },
        { op: "move", type: "i32", result, value: 0 },
        { op: "label", label },
      ];
    }
    default:
      return null;
  }
}

/** Copies and clears small structs a word at a time, which lets their slots become temporaries. */
export function splitSmallBlocks(program: tac.Program): tac.Program {
  return mapBodies(program, (procedure) => {
    const fresh = nameMaker(procedure);
    return procedure.body.flatMap((old) => {
      const small = "alignment" in old && old.alignment === 4 && old.size <= 4 * PIECES_IN_LINE;
      return (small && expansionOf(old, fresh)?.map((made) => at(old, made))) || old;
    });
  });
}

/** Copies a block, or clears it if there is no source. */
function fill(
  to: tac.Address,
  from: tac.Address | null,
  { size, alignment }: { size: number; alignment: number },
  fresh: Fresh,
): tac.Instruction[] {
  const unit = Math.min(alignment, 4);
  const stride = PIECES_IN_LINE * unit;
  if (size < 2 * stride) return pieces(to, from, size, unit, fresh);
  const [target, source, end, label] = [fresh("to"), fresh("from"), fresh("end"), fresh("fill")];
  const through = (pointer: string): tac.Address => ({ kind: "pointer", pointer, offset: 0 });
  const next = (bytes: number): tac.Instruction[] =>
    pieces(through(target), from && through(source), bytes, unit, fresh);
  const pointers: [string, tac.Address][] = [[target, to]];
  if (from) pointers.push([source, from]);
  return [
    ...pointers.map(([result, address]): tac.Instruction => ({ op: "address", result, address })),
    binary(end, target, "add", size - (size % stride)),
    { op: "label", label },
    ...next(stride),
    ...pointers.map(([pointer]) => binary(pointer, pointer, "add", stride)),
    { op: "branch", type: "i32", comparison: "ne", left: target, right: end, label },
    ...next(size % stride),
  ];
}

function pieces(
  to: tac.Address,
  from: tac.Address | null,
  size: number,
  unit: number,
  fresh: Fresh,
): tac.Instruction[] {
  const code: tac.Instruction[] = [];
  for (let done = 0; done < size; ) {
    const width = size - done >= unit ? unit : 1;
    const type = width === 4 ? "i32" : width === 2 ? "u16" : "u8";
    const result = fresh("piece");
    if (from) code.push({ op: "load", type, result, address: displaced(from, done) });
    code.push({ op: "store", type, address: displaced(to, done), value: from ? result : 0 });
    done += width;
  }
  return code;
}

/** The machine converts only signed words. Flipping the top bit takes 2^31 off, exactly. */
function fromUnsigned(
  { to, result, value }: InstructionOf<"convert">,
  fresh: Fresh,
): tac.Instruction[] {
  const [signed, wide] = [fresh("signed"), fresh("wide")];
  return [
    binary(signed, value, "xor", 2 ** 31),
    { op: "convert", from: "i32", to: "f64", result: wide, value: signed },
    binary(wide, wide, "add", 2 ** 31, "f64"),
    { op: "convert", from: "f64", to, result, value: wide },
  ];
}

function toUnsigned(
  { from, result, value }: InstructionOf<"convert">,
  fresh: Fresh,
): tac.Instruction[] {
  const [wide, topBit, label] = [fresh("wide"), fresh("top"), fresh("small")];
  return [
    { op: "convert", from, to: "f64", result: wide, value },
    { op: "move", type: "i32", result: topBit, value: 0 },
    { op: "branch", type: "f64", comparison: "lt", left: wide, right: 2 ** 31, label },
    binary(wide, wide, "sub", 2 ** 31, "f64"),
    { op: "move", type: "i32", result: topBit, value: 2 ** 31 },
    { op: "label", label },
    { op: "convert", from: "f64", to: "i32", result, value: wide },
    binary(result, result, "xor", topBit),
  ];
}
