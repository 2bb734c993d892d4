// Judges for the parts that run no rule.

import { type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import { ag } from "@dragonet/language";
import { z } from "zod";

export const errorsSchema = z.array(
  z.object({
    kind: z.enum(ag.GRAMMAR_ERROR_KINDS),
    production: z.string(),
    child: z.string().nullable(),
    attribute: z.string(),
  }),
);

export const classesSchema = z.array(
  z.object({ sAttributed: z.boolean(), lAttributed: z.boolean() }),
);

export const edgesSchema = z.array(z.tuple([z.string(), z.string()]));

export type NamedEdge = [from: string, to: string];

export function describeError({ kind, production, child, attribute }: ag.GrammarError): string {
  return `${kind} ${child === null ? "" : `${child}.`}${attribute} in ${production}`;
}

export function describeClass({ sAttributed, lAttributed }: ag.Classification): string {
  if (sAttributed) return lAttributed ? "S and L" : "S only";
  return lAttributed ? "L only" : "neither";
}

export function judgeErrors(actual: ag.GrammarError[], expected: ag.GrammarError[]): Judgement {
  return compareSets("the error", actual.map(describeError), expected.map(describeError));
}

export function judgeEdges(actual: NamedEdge[], expected: NamedEdge[]): Judgement {
  const describe = ([from, to]: NamedEdge): string => `${from} -> ${to}`;
  return compareSets("the edge", actual.map(describe), expected.map(describe));
}

export function judgeClasses(
  actual: ag.Classification[],
  expected: ag.Classification[],
): Judgement {
  for (const [index, wanted] of expected.map(describeClass).entries()) {
    const given = actual[index] ? describeClass(actual[index]) : "nothing";
    if (given !== wanted)
      return wrong(`grammar ${index + 1}: expected "${wanted}", but got "${given}"`);
  }
  return PASSED;
}

/** Order and repetition are free. */
function compareSets(what: string, actual: string[], expected: string[]): Judgement {
  const given = new Set(actual);
  const wanted = new Set(expected);
  const lacking = expected.find((item) => !given.has(item));
  const extra = actual.find((item) => !wanted.has(item));
  const complaints = [
    lacking === undefined ? [] : `expected ${what} "${lacking}"`,
    extra === undefined ? [] : `did not expect ${what} "${extra}"`,
  ].flat();
  return complaints.length > 0 ? wrong(complaints.join(", and ")) : PASSED;
}
