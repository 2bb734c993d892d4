// A printer derived from data declarations, which writes only the parentheses that the reader needs.
//
// Each place in the text wants a value of some level or tighter. A looser one gets parentheses.

import { notImplemented, required, type transforms } from "@dragonet/language";

/** A constructor with its fields after it binds more tightly than any operator. */
const APPLIED = 10;
const ATOM = 11;

/** Text, or a value to print in a place that wants this level. */
type Job = string | { value: transforms.DataValue; wanted: number };

export function derivePrinter(
  declarations: transforms.DataDeclaration[],
): (value: transforms.DataValue) => string {
  const fixities = new Map(
    declarations.flatMap(({ constructors }) =>
      constructors.map((made) => [made.name, made.fixity]),
    ),
  );
  return (root) => {
    const pieces: string[] = [];
    // A stack of its own, because a value can be far deeper than the call stack.
    const work: Job[] = [{ value: root, wanted: 0 }];
    for (let job = work.pop(); job !== undefined; job = work.pop()) {
      if (typeof job === "string") pieces.push(job);
      else for (const part of layOut(job.value, job.wanted, fixities).reverse()) work.push(part);
    }
    return pieces.join("");
  };
}

/** The top of a value, from left to right. */
function layOut(
  value: transforms.DataValue,
  wanted: number,
  fixities: Map<string, transforms.Constructor["fixity"]>,
): Job[] {
  // TODO layOut
  // An operator at level p wants p on the side that it associates to, and p + 1 otherwise. The
  // fields of any other constructor must be atoms. Put spaces between names.
  throw notImplemented("layOut");
}
