// What generated programs leave out, judged against the written cases of lab 6.

import lab from "@dragonet/labs/06-ir/lab";
import { walk } from "@dragonet/language";
import { generatorInput, resolverInput } from "@dragonet/solutions/inputs";
import type * as tac from "@dragonet/tac";
import { findCases } from "../../grader/src/course/cases.ts";
import { ROOT } from "../../grader/src/course/root.ts";

/** The kinds of syntax in a program, and of instruction in its three-address code. */
export function kindsIn(source: string): Set<string> {
  const kinds = new Set<string>();
  walk(resolverInput(source)[0], (node) => {
    if (!("kind" in node)) return;
    kinds.add("operator" in node ? `${node.kind} ${node.operator}` : node.kind);
  });
  for (const { body } of generatorInput(source)[0].functions) {
    for (const instruction of body) kinds.add(`TAC ${kindOf(instruction)}`);
  }
  return kinds;
}

function kindOf(instruction: tac.Instruction): string {
  if (instruction.op === "convert") return `convert ${instruction.from} to ${instruction.to}`;
  const operator = "operator" in instruction ? instruction.operator : "";
  const type = "type" in instruction ? instruction.type : "";
  return [instruction.op, operator, type].filter(Boolean).join(" ");
}

export function kindsInWrittenCases(): Set<string> {
  const cases = lab.parts.flatMap((part) =>
    [false, true].flatMap((hidden) => findCases([ROOT], "06-ir", part, hidden)),
  );
  return new Set(cases.flatMap(({ file }) => [...kindsIn(file.text)]));
}
