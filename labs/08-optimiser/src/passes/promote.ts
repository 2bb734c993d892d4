// Moves local variables from memory into temporaries, where the other passes can see them.
//
// A slot qualifies if its address is never taken and it is only loaded and stored, in pieces that
// do not partly overlap. Each piece becomes a temporary, so small structs dissolve too.

import { alignUp } from "@dragonet/language";
import * as tac from "@dragonet/tac";
import { blocksOf } from "../analysis/graph.ts";
import { findLiveness } from "../analysis/liveness.ts";
import { at, copied, type InstructionOf, resultOf, TAC, withResult } from "../instructions.ts";
import { append, item, nameMaker, typesOf } from "../procedures.ts";

type Access = InstructionOf<"load" | "store">;

export function promoteSlots(program: tac.Program): tac.Program {
  return { ...program, functions: program.functions.map(promote) };
}

function promote(procedure: tac.Procedure): tac.Procedure {
  const fresh = nameMaker(procedure);
  const replacements = new Map<tac.Instruction, tac.Instruction>();
  const { accesses, pinned } = surveySlots(procedure.body);
  for (const [slot, all] of accesses) {
    const pieces = pinned.has(slot) ? null : splitIntoPieces(all);
    if (pieces === null) pinned.add(slot);
    for (const piece of pieces ?? []) {
      const name = fresh(slot);
      // A narrow piece is kept extended in the way that its first load wants.
      const { type } = piece.find(({ op }) => op === "load") ?? item(piece, 0);
      for (const access of piece) replacements.set(access, at(access, replace(access, name, type)));
    }
  }
  const body = assignDirectly(procedure.body.map((old) => replacements.get(old) ?? old));
  const frame = closeGaps(procedure.slots.filter(({ name }) => pinned.has(name)));
  return withEverythingSet({ ...procedure, ...frame, body });
}

function surveySlots(body: tac.Instruction[]): {
  accesses: Map<string, Access[]>;
  pinned: Set<string>;
} {
  const accesses = new Map<string, Access[]>();
  const pinned = new Set<string>();
  for (const instruction of body) {
    for (const address of tac.addressesOf(instruction)) {
      if (address.kind !== "slot") continue;
      if (instruction.op !== "load" && instruction.op !== "store") pinned.add(address.name);
      else append(accesses, address.name, instruction);
    }
  }
  return { accesses, pinned };
}

/** The accesses at each offset, or null if the slot is used as a union. */
function splitIntoPieces(accesses: Access[]): Access[][] | null {
  const pieces = new Map<number, Access[]>();
  for (const access of accesses) append(pieces, access.address.offset, access);
  const shapeOf = ({ type }: Access): string => `${tac.heldAs(type)} ${tac.SIZES[type]}`;
  let end = 0;
  for (const [offset, piece] of [...pieces].sort(([a], [b]) => a - b)) {
    if (offset < end || new Set(piece.map(shapeOf)).size > 1) return null;
    end = offset + tac.SIZES[item(piece, 0).type];
  }
  return [...pieces.values()];
}

function replace(access: Access, name: tac.Temporary, kept: tac.MemoryType): tac.Instruction {
  const type = tac.heldAs(kept);
  if (access.op === "store") {
    const flow = { result: name, value: access.value };
    if (kept === type) return { op: "move", type, ...flow };
    return { op: "convert", from: "i32", to: kept, ...flow };
  }
  const flow = { result: access.result, value: name };
  if (kept === access.type) return { op: "move", type, ...flow };
  return { op: "convert", from: "i32", to: access.type, ...flow };
}

/** `t = x + 1; x = t` becomes `x = x + 1; t = x`, whose copy can be propagated away. */
function assignDirectly(body: tac.Instruction[]): tac.Instruction[] {
  const rewritten = [...body];
  for (const [index, copy] of body.entries()) {
    const maker = body[index - 1];
    const source = copied(copy);
    if (!maker || maker.op === "move" || copy.op !== "move") continue;
    if (source === null || source !== resultOf(maker)) continue;
    rewritten[index - 1] = withResult(maker, copy.result);
    rewritten[index] = { ...copy, result: source, value: copy.result };
  }
  return rewritten;
}

/** Slots that overlapped still do, and the others still do not. */
function closeGaps(old: tac.Slot[]): Pick<tac.Procedure, "slots" | "frameSize"> {
  let end = 0;
  let shift = 0;
  const slots = old
    .toSorted((a, b) => a.offset - b.offset)
    .map((slot) => {
      const gap = slot.offset - shift - end;
      if (gap > 0) shift += gap - (gap % 8);
      end = Math.max(end, slot.offset - shift + slot.size);
      return { ...slot, offset: slot.offset - shift };
    });
  return { slots, frameSize: alignUp(end, 8) };
}

/** Reading an unset slot gives junk, but reading an unset temporary is a fault. So none is unset. */
function withEverythingSet(procedure: tac.Procedure): tac.Procedure {
  const { names, before } = findLiveness(blocksOf(procedure.body), TAC);
  const given = names.setOf(procedure.parameters.map(({ name }) => name));
  const types = typesOf(procedure);
  // A slot that is never stored to has no assignment to give its type, but its loads have one.
  for (const instruction of procedure.body) {
    if (instruction.op !== "move" || typeof instruction.value !== "string") continue;
    types.set(instruction.value, instruction.type);
  }
  const zeros = names.list(item(before, 0) & ~given).map((result): tac.Instruction => {
    return { op: "move", type: types.get(result) ?? "i32", result, value: 0 };
  });
  return { ...procedure, body: zeros.concat(procedure.body) };
}
