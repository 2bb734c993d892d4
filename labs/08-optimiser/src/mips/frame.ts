// Lays out the frame, now that its contents are known, and adds the prologue and the epilogues.
// From `$sp` upwards: the arguments of calls, saved registers, spills, slots, the caller's frame.

import { alignUp } from "@dragonet/language";
import { blocksOf, joined } from "../analysis/graph.ts";
import { item } from "../procedures.ts";
import {
  compute,
  FAR,
  FLOATING,
  INTEGER,
  type Instruction,
  isShort,
  MIPS,
  type Place,
  type Register,
} from "./code.ts";
import type { Allocated } from "./spill.ts";
import { findRegion, prepend } from "./wrap.ts";

export function addFrame(
  { code, spillBytes }: Allocated,
  argumentBytes: number,
  slotBytes: number,
): Instruction[] {
  const written = new Set(code.map((instruction) => "result" in instruction && instruction.result));
  if (code.some(({ op }) => op === "call")) written.add("$ra");
  const saves: Instruction[] = [];
  const restores: Instruction[] = [];
  let end = argumentBytes;
  const preserve = (registers: Register[], size: number, load: string, store: string): void => {
    for (const register of registers.filter((name) => written.has(name))) {
      const place = { base: "$sp", offset: alignUp(end, size) };
      saves.push({ op: "store", mnemonic: store, value: register, place });
      restores.push({ op: "load", mnemonic: load, result: register, place });
      end = place.offset + size;
    }
  };
  preserve(["$ra", ...INTEGER.calleeSaved], 4, "lw", "sw");
  preserve(FLOATING.calleeSaved, 8, "l.d", "s.d");

  const spills = alignUp(end, 8);
  const slots = alignUp(spills + spillBytes, 8);
  const caller = alignUp(slots + slotBytes, 8);
  const moveStack = (offset: number): Instruction[] =>
    offset === 0
      ? []
      : [{ op: "load", mnemonic: "la", result: "$sp", place: { base: "$sp", offset } }];
  const prologue = [...moveStack(-caller), ...saves];
  const epilogue = [...restores, ...moveStack(caller)];
  return wrap(code, prologue, epilogue).flatMap((old) => settle(old, { spills, slots, caller }));
}

function wrap(
  code: Instruction[],
  prologue: Instruction[],
  epilogue: Instruction[],
): Instruction[] {
  const blocks = blocksOf(code);
  const region = findRegion(blocks, needsFrame);
  for (const block of blocks) {
    const returns = block.code.at(-1)?.op === "return";
    if (returns && (region?.contains(block.index) ?? true)) block.code.splice(-1, 0, ...epilogue);
  }
  if (!region) return prologue.concat(joined(blocks));
  prepend(item(blocks, region.first), prologue);
  return joined(blocks);
}

const NEED_A_FRAME = new Set(["$sp", ...INTEGER.calleeSaved, ...FLOATING.calleeSaved]);

function needsFrame(instruction: Instruction): boolean {
  if (instruction.op === "call") return true;
  const registers = [...MIPS.reads(instruction), ...MIPS.writes(instruction)];
  return registers.some((register) => NEED_A_FRAME.has(register));
}

/** Turns a place into an offset that the instruction can hold. */
function settle(
  instruction: Instruction,
  areas: Record<NonNullable<Place["area"]>, number>,
): Instruction | Instruction[] {
  if (!("place" in instruction)) return instruction;
  const { base, area } = instruction.place;
  if (base === null) return instruction;
  const offset = (instruction.place.offset + (area ? areas[area] : 0)) | 0;
  const { line } = instruction;
  if (instruction.op === "load" && instruction.mnemonic === "la") {
    const { result } = instruction;
    if (isShort(offset)) return { ...compute("addiu", result, base, offset), line };
    return [{ ...compute("li", FAR, offset), line }, compute("addu", result, base, FAR)];
  }
  // spim splits a double's access in two, and the second half's offset must fit as well.
  if (isShort(offset) && isShort(offset + 4)) return { ...instruction, place: { base, offset } };
  return [
    { ...compute("li", FAR, offset), line },
    compute("addu", FAR, FAR, base),
    { ...instruction, place: { base: FAR, offset: 0 } },
  ];
}
