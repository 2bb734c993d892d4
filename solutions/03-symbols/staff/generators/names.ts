// Cases for `hash`: a family of similar names, in the braces of a `.names` file.

import type { Random } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/03-symbols/driver";
import { judgeHashes } from "@dragonet/labs/03-symbols/judge/hashes";
import { expandBraces } from "../tables.ts";

const WORDS = ["get", "set", "row", "old", "node", "count", "buffer", "left", "first", "temporary"];

/** The multipliers of well-known hash functions. */
const MULTIPLIERS = [31, 33, 37, 101, 131, 65599];

export function nameFamily(random: Random): string | null {
  const stem = (): string => random.many(0, 3, () => `${random.pick(WORDS)}_`).join("");
  const numbers = (): string => {
    const first = random.integer(0, 80);
    return `{${first}..${first + random.integer(9, 12)}}`;
  };
  const words = (): string => `{${random.shuffled(WORDS).slice(0, 5).join(",")}}_`.repeat(3);
  const varying = random.pick<() => string>([
    () => `${numbers()}_${numbers()}`,
    () => `{a..${random.pick([..."jklm"])}}`.repeat(2),
    words,
  ])();
  const family = `${random.pick(WORDS)}_${stem()}${varying}${stem()}`;
  return isFair(expandBraces(family)) ? `${family}\n` : null;
}

/** A sound function can be unlucky with one family. No well-known one is with those that we use. */
function isFair(names: string[]): boolean {
  return MULTIPLIERS.every((multiplier) => {
    const hash = (name: string): number =>
      [...name].reduce((sum, each) => (Math.imul(sum, multiplier) + each.charCodeAt(0)) >>> 0, 0);
    return judgeHashes(drivers.hash(hash, names), names).verdict === "passed";
  });
}
