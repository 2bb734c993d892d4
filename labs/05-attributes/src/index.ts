// Lab 5: an evaluator for attribute grammars, and C's attributes on top of it.

import type { Attributed, Attributes, Diagnostic, typed } from "@dragonet/language";
import { type Constants, constantsOf } from "./c/constants.ts";
import { framesOf, type LaidOut } from "./c/frames.ts";
import { jumpsOf } from "./c/jumps.ts";
import { missingReturnsOf } from "./c/returns.ts";
import { type StaticData, staticsOf } from "./c/statics.ts";
import { treeOf } from "./c/tree.ts";
import { unsetUsesOf } from "./c/unset.ts";

export { checkGrammar } from "./evaluator/check.ts";
export { classify } from "./evaluator/classify.ts";
export { evaluateOnDemand } from "./evaluator/demand.ts";
export { dependencyGraph } from "./evaluator/graph.ts";
export { evaluateInPasses } from "./evaluator/passes.ts";
export { evaluateTopologically } from "./evaluator/topological.ts";

/** The stage: every aspect, on one tree. */
export function attribute(program: typed.Program): Attributed {
  const tree = treeOf(program);
  const constants = constantsOf(tree);
  const { frames, diagnostics: frameErrors } = framesOf(tree);
  const { statics, diagnostics: staticErrors } = staticsOf(tree);
  const diagnostics = [
    ...frameErrors,
    ...staticErrors,
    ...missingReturnsOf(tree, constants),
    ...unsetUsesOf(tree, constants),
  ].sort((a, b) => a.span.start - b.span.start);
  return { attributes: { frames, jumps: jumpsOf(tree), constants, statics }, diagnostics };
}

// Each aspect alone, so that it can be tested before the others are written.

export function findJumps(program: typed.Program): Attributes["jumps"] {
  return jumpsOf(treeOf(program));
}

export function layOutFrames(program: typed.Program): LaidOut {
  return framesOf(treeOf(program));
}

export function foldConstants(program: typed.Program): Constants {
  return constantsOf(treeOf(program));
}

export function evaluateStatics(program: typed.Program): StaticData {
  return staticsOf(treeOf(program));
}

export function findMissingReturns(program: typed.Program, constants: Constants): Diagnostic[] {
  return missingReturnsOf(treeOf(program), constants);
}

export function findUnsetUses(program: typed.Program, constants: Constants): Diagnostic[] {
  return unsetUsesOf(treeOf(program), constants);
}
