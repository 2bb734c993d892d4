// "Did you mean": finds a name that is one slip of the fingers away from what was written.

import { REGISTER_NAMES } from "../registers.ts";
import { Problem, quote } from "./diagnostics.ts";

/** The end of a message: a suggestion, or nothing. */
export function suggestion(written: string, names: Iterable<string>): string {
  const plain = simplify(written);
  let best: string | undefined;
  let bestRank = 0;
  for (const name of names) {
    const rank = Math.abs(name.length - written.length) > 1 ? 0 : nearness(plain, simplify(name));
    if (rank > bestRank) [best, bestRank] = [name, rank];
  }
  return best === undefined ? "" : `; did you mean ${quote(best)}?`;
}

export function unknownRegister(name: string, column: number): Problem {
  const hint = suggestion(name.startsWith("$") ? name : `$${name}`, REGISTER_NAMES);
  return new Problem("unknown-register", column, `unknown register ${quote(name)}${hint}`);
}

/** Case, and the letters that pass for digits, are the likeliest slips of all. */
function simplify(name: string): string {
  return name.toLowerCase().replaceAll("o", "0").replaceAll("l", "1");
}

/** 4 if equal; 3 for two letters swapped; 2 for one added or dropped; 1 for one changed; else 0. */
function nearness(a: string, b: string): number {
  if (a === b) return 4;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  if (a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2)) return 3;
  // Any two very short names are near each other.
  if (a.length < 3) return 0;
  if (restsMatch(1, 0) || restsMatch(0, 1)) return 2;
  return restsMatch(1, 1) ? 1 : 0;
}
