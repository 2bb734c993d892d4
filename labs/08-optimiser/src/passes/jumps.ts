// Tidies the jumps that lowering and the other passes leave behind.

import type * as tac from "@dragonet/tac";
import { at, mapReads, opposite } from "../instructions.ts";
import { mapBodies, nameMaker } from "../procedures.ts";
import { removeUnreachable } from "./dead.ts";
import { decide } from "./fold.ts";

export function tidyJumps(program: tac.Program): tac.Program {
  return mapBodies(program, (procedure) => {
    const threaded = removeUnreachable(skipChains(skipKnownTests(procedure)));
    return dropUnusedLabels(fallThrough(dropUnusedLabels(threaded)));
  });
}

/** For each label, the index of the first instruction after it that is not a label. */
export function landingsOf(body: tac.Instruction[]): Map<string, number> {
  const landings = new Map<string, number>();
  let next = body.length;
  for (let index = body.length - 1; index >= 0; index--) {
    const instruction = body[index];
    if (instruction?.op === "label") landings.set(instruction.label, next);
    else next = index;
  }
  return landings;
}

/** After `t = 1`, control that is about to reach `if t == 0` can go straight to the outcome. */
function skipKnownTests(procedure: tac.Procedure): tac.Instruction[] {
  const { body } = procedure;
  const landings = landingsOf(body);
  // Skipping a loop's first test would give the loop a second way in.
  const loopTops = new Set(
    body.map((jump, index) => {
      const landing = jump.op === "jump" || jump.op === "branch" ? landings.get(jump.label) : index;
      return landing !== undefined && landing < index ? landing : null;
    }),
  );
  let fresh: ((stem: string) => string) | undefined;
  const added = new Map<number, Extract<tac.Instruction, { label: string }>>();
  body.forEach((move, index) => {
    if (move.op !== "move" || typeof move.value !== "number") return;
    const next = body[index + 1];
    if (next?.op !== "jump" && next?.op !== "label") return;
    const landing = landings.get(next.label) ?? body.length;
    const test = loopTops.has(landing) ? undefined : body[landing];
    const known = test && mapReads(test, (name) => (name === move.result ? move.value : name));
    const taken = known?.op === "branch" ? decide(known) : null;
    if (known?.op !== "branch" || taken === null) return;
    fresh ??= nameMaker(procedure);
    const label = taken ? known.label : (added.get(landing)?.label ?? fresh("untaken"));
    if (!taken) added.set(landing, { op: "label", label });
    added.set(index, { op: "jump", label });
  });
  if (added.size === 0) return body;
  return body.flatMap((instruction, index) => [instruction].concat(added.get(index) ?? []));
}

/** A jump to a jump goes straight to the end of the chain, and a jump to a return returns. */
function skipChains(body: tac.Instruction[]): tac.Instruction[] {
  const landings = landingsOf(body);
  const ends = new Map<string, string>();
  const endOf = (start: string): string => {
    // The set also ends the walk round a loop of nothing but jumps.
    const chain = new Set([start]);
    let end = start;
    for (const label of chain) {
      const index = landings.get(label) ?? body.length;
      const [lastLabel, landing] = [body[index - 1], body[index]];
      end = ends.get(label) ?? (lastLabel?.op === "label" ? lastLabel.label : label);
      if (!ends.has(label) && landing?.op === "jump") chain.add(landing.label);
    }
    for (const label of chain) ends.set(label, end);
    return end;
  };
  return body.map((instruction) => {
    if (instruction.op !== "jump" && instruction.op !== "branch") return instruction;
    const label = endOf(instruction.label);
    const landing = body[landings.get(label) ?? body.length];
    if (instruction.op === "jump" && landing?.op === "return") return { ...landing };
    return label === instruction.label ? instruction : { ...instruction, label };
  });
}

/** Drops a jump to the next instruction, and turns a branch over a jump into one branch. */
function fallThrough(body: tac.Instruction[]): tac.Instruction[] {
  const kept: tac.Instruction[] = [];
  for (const instruction of body) {
    if (instruction.op === "label") {
      const leadsHere = (other?: tac.Instruction): boolean =>
        (other?.op === "jump" || other?.op === "branch") && other.label === instruction.label;
      while (leadsHere(kept.at(-1))) kept.pop();
      const [branch, jump] = [kept.at(-2), kept.at(-1)];
      if (branch?.op === "branch" && jump?.op === "jump" && leadsHere(branch)) {
        const comparison = opposite(branch.comparison, branch.type);
        if (comparison)
          kept.splice(-2, 2, at(branch, { ...branch, comparison, label: jump.label }));
      }
    }
    kept.push(instruction);
  }
  return kept;
}

function dropUnusedLabels(body: tac.Instruction[]): tac.Instruction[] {
  const used = new Set<string>();
  for (const instruction of body) {
    if (instruction.op === "jump" || instruction.op === "branch") used.add(instruction.label);
  }
  return body.filter((instruction) => instruction.op !== "label" || used.has(instruction.label));
}
