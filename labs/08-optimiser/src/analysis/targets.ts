// Which object a pointer points into, where that is plain. Adding an integer to a pointer cannot
// take it into another object, so `a[i] = 0` leaves everything but `a` alone.

import type * as tac from "@dragonet/tac";
import { reads, resultOf } from "../instructions.ts";
import { append } from "../procedures.ts";

/** A name for a slot or a global that no temporary can have. */
export function regionOf({ kind, name }: Extract<tac.Address, { name: string }>): string {
  return `${kind === "slot" ? "$" : "@"}${name}`;
}

/** The temporaries that point into the same object wherever they are assigned. */
export function findTargets({ parameters, body }: tac.Procedure): Map<tac.Operand, string> {
  // Guess from each temporary's first assignment. Then drop guesses until all the rest agree.
  const targets = new Map<tac.Operand, string>();
  const seen = new Set(parameters.map(({ name }) => name));
  const readers = new Map<tac.Temporary, tac.Instruction[]>();
  const toCheck: tac.Instruction[] = [];
  for (const instruction of body) {
    const result = resultOf(instruction);
    if (result === null) continue;
    const target = seen.has(result) ? undefined : targetOf(instruction, targets);
    seen.add(result);
    if (target !== undefined) targets.set(result, target);
    if (!targets.has(result)) continue;
    toCheck.push(instruction);
    for (const name of reads(instruction)) append(readers, name, instruction);
  }
  for (const instruction of toCheck) {
    const result = resultOf(instruction) ?? "";
    if (!targets.has(result) || targets.get(result) === targetOf(instruction, targets)) continue;
    targets.delete(result);
    for (const reader of readers.get(result) ?? []) toCheck.push(reader);
  }
  return targets;
}

/** A difference has no target, since it may be the distance between two pointers. */
function targetOf(
  instruction: tac.Instruction,
  targets: Map<tac.Operand, string>,
): string | undefined {
  if (instruction.op === "move") return targets.get(instruction.value);
  if (instruction.op === "address") {
    const { address } = instruction;
    return address.kind === "pointer" ? targets.get(address.pointer) : regionOf(address);
  }
  if (instruction.op !== "binary" || instruction.operator !== "add") return undefined;
  const [left, right] = [targets.get(instruction.left), targets.get(instruction.right)];
  return left !== undefined && right !== undefined ? undefined : (left ?? right);
}
