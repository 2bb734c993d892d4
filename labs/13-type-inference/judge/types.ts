// Compares types up to renaming, and errors in any order.

import { type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import { ml, type Span } from "@dragonet/language";

/**
 * The same text for two lists of types just when one renaming of variables, one to one, turns the
 * first into the second. Unlike a printed type, it is never cut short.
 */
export function fingerprint(types: ml.Type[]): string {
  const rename = ml.lettering();
  const parts = types.slice();
  const words: (string | [string, number])[] = [];
  for (const part of parts) {
    words.push(part.kind === "variable" ? rename(part.name) : [part.name, part.arguments.length]);
    if (part.kind === "constructor") for (const argument of part.arguments) parts.push(argument);
  }
  return JSON.stringify(words);
}

export function compareType(
  what: string,
  actual: ml.Type | null,
  expected: ml.Type | null,
): Judgement {
  if (fingerprint(actual ? [actual] : []) === fingerprint(expected ? [expected] : []))
    return PASSED;
  return wrong(`${what} should be ${ml.showLettered(expected)}, but is ${ml.showLettered(actual)}`);
}

/** Something that a result says of a place. Two with one `key` say the same. */
export interface Remark {
  key: string;
  text: string;
  span: Span;
}

export function compareRemarks(actual: Remark[], expected: Remark[]): Judgement {
  const place = ({ span }: Remark): string => `${span.start} to ${span.end}`;
  const unmatched = new Set(actual);
  for (const wanted of expected) {
    const here = [...unmatched].filter((other) => place(other) === place(wanted));
    const match = here.find(({ key }) => key === wanted.key);
    if (!match) {
      const instead = here[0] ? `"${here[0].text}"` : "nothing with this span";
      return wrong(`there should be "${wanted.text}", but there is ${instead}`, wanted.span);
    }
    unmatched.delete(match);
  }
  const [extra] = unmatched;
  return extra ? wrong(`there should not be "${extra.text}"`, extra.span) : PASSED;
}

export function compareFaults(actual: ml.Fault[], expected: ml.Fault[]): Judgement {
  const remark = (fault: ml.Fault): Remark => ({
    key:
      fault.code +
      (fault.code === "unbound" ? fault.name : fingerprint([fault.expected, fault.found])),
    text: `${fault.code}: ${ml.describeFault(fault)}`,
    span: fault.span,
  });
  return compareRemarks(actual.map(remark), expected.map(remark));
}

export function firstFailure(judgements: Judgement[]): Judgement {
  return judgements.find(({ verdict }) => verdict !== "passed") ?? PASSED;
}
