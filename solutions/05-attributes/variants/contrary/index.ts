// A correct solution that chooses otherwise than the reference wherever the handout lets it. Where
// there is one right answer, it respells the reference's.

import {
  type Attributed,
  type Attributes,
  type ag,
  type Diagnostic,
  isError,
  type StaticItem,
  type typed,
} from "@dragonet/language";
import * as reference from "../../src/index.ts";
import { framesOf } from "./frames.ts";

export { classify, findJumps, foldConstants } from "../../src/index.ts";
export * from "./evaluators.ts";

export function checkGrammar(grammar: ag.Grammar): ag.GrammarError[] {
  return reference.checkGrammar(grammar).reverse();
}

/** A function that is too large gets no frame. */
export const layOutFrames: typeof reference.layOutFrames = (program) => {
  const diagnostics = reworded(reference.layOutFrames(program).diagnostics);
  const functions = program.functions.filter(
    ({ span }) => !diagnostics.some((error) => error.span.start === span.start),
  );
  return { frames: framesOf({ ...program, functions }), diagnostics };
};

/** After an error there is no data at all. */
export const evaluateStatics: typeof reference.evaluateStatics = (program) => {
  const { statics, diagnostics } = reference.evaluateStatics(program);
  const respelt = Object.entries(diagnostics.length > 0 ? {} : statics).map(([symbol, items]) => [
    symbol,
    items.map(padded).reverse(),
  ]);
  return { statics: Object.fromEntries(respelt), diagnostics: reworded(diagnostics) };
};

export const findMissingReturns: typeof reference.findMissingReturns = (program, constants) =>
  reworded(reference.findMissingReturns(program, constants));

export const findUnsetUses: typeof reference.findUnsetUses = (program, constants) =>
  reworded(reference.findUnsetUses(program, constants));

export function attribute(program: typed.Program): Attributed {
  const constants = reference.foldConstants(program);
  const [laidOut, data] = [layOutFrames(program), evaluateStatics(program)];
  const diagnostics = [
    ...findUnsetUses(program, constants),
    ...findMissingReturns(program, constants),
    ...data.diagnostics,
    ...laidOut.diagnostics,
  ];
  const jumps = reference.findJumps(program);
  const attributes: Attributes = diagnostics.some(isError)
    ? { frames: {}, jumps: {}, constants: {}, statics: {} }
    : { frames: laidOut.frames, jumps, constants, statics: data.statics };
  return { attributes, diagnostics };
}

/** Last first, in other words, and one character wide. */
function reworded(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.toReversed().map(({ code, span }) => ({
    code,
    span: { ...span, end: span.start + 1 },
    message: code.replaceAll("-", " "),
  }));
}

/** Spells out the NULs that fill an array of characters. */
function padded(item: StaticItem): StaticItem {
  const { type, value } = item;
  if (value.kind !== "bytes" || type.kind !== "array") return item;
  return { ...item, value: { kind: "bytes", bytes: value.bytes.padEnd(type.length ?? 0, "\0") } };
}
