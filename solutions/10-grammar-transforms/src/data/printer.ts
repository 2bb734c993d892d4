// A printer derived from data declarations, which writes only the parentheses that the reader needs.
//
// Each place in the text wants a value of some level or tighter. A looser one gets parentheses.

import { required, type transforms } from "@dragonet/language";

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
  // #region task layOut
  // An operator at level p wants p on the side that it associates to, and p + 1 otherwise. The
  // fields of any other constructor must be atoms. Put spaces between names.
  if (typeof value === "number") return [String(value)];
  const { name, fields } = value;
  if (fields.length === 0) return [name];
  const fixity = fixities.get(name);
  const level = fixity?.level ?? APPLIED;
  const operand = (index: number, side: "left" | "right"): Job => ({
    value: required(fields[index], "operand"),
    wanted: fixity?.side === side ? level : level + 1,
  });
  const parts = fixity
    ? [operand(0, "left"), ` ${name} `, operand(1, "right")]
    : [name, ...fields.flatMap((field): Job[] => [" ", { value: field, wanted: ATOM }])];
  return level < wanted ? ["(", ...parts, ")"] : parts;
  // #endregion
}
