// One lab's comparison, from the class's code to the list of pairs and their evidence.

import type { Sources } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { type Evidence, median } from "@dragonet/site/reports";
import {
  closeness,
  hashesOf,
  type Pair,
  pairsAmong,
  pairsWith,
  passagesOf,
  subtracting,
} from "./compare.ts";
import { linesOf, type Token, tokenise } from "./tokens.ts";

/** Code is read when it is needed, so that a class need not fit in memory. */
export interface Work {
  name: string;
  read(): Sources;
}

export interface Match {
  names: [string, string];
  shares: [number, number];
  withReference: boolean;
  evidence(): Evidence[];
}

interface LabMatches {
  /** Those with the reference, and then those between students. Each kind is closest first. */
  matches: Match[];
  typical: number | undefined;
  notes: string[];
}

export function compareLab(
  works: Work[],
  given: { skeleton: Sources; reference: Sources },
  threshold: number,
): LabMatches {
  const own = subtracting(tokenise(given.skeleton));
  const notes: string[] = [];
  const hashes = works.map(({ name, read }) => {
    const onDamage = (path: string): void => {
      notes.push(`${name}: some lines of src/${path} are not TypeScript, and were passed over`);
    };
    return hashesOf(own(tokenise(read(), onDamage)));
  });
  const nearest = works.map(() => 0);
  const between: Pair[] = [];
  for (const pair of pairsAmong(hashes)) {
    pair.sides.forEach((index, side) => {
      nearest[index] = Math.max(nearest[index] ?? 0, pair.shares[side] ?? 0);
    });
    if (closeness(pair) >= threshold) between.push(pair);
  }
  const copied = pairsWith(hashesOf(own(tokenise(given.reference))), hashes).filter(
    (pair) => closeness(pair) >= threshold,
  );
  const everyone = [...works, { name: "the reference", read: () => given.reference }];
  const matches = [...closestFirst(copied), ...closestFirst(between)].map(
    ({ sides: [first, second], shares }): Match => {
      const [one, other] = [required(everyone[first], "work"), required(everyone[second], "work")];
      return {
        names: [one.name, other.name],
        shares,
        withReference: second === works.length,
        evidence: () => evidenceOf(one.read(), other.read(), own),
      };
    },
  );
  return { matches, typical: works.length > 2 ? median(nearest) : undefined, notes };
}

function closestFirst(pairs: Pair[]): Pair[] {
  const sum = ({ shares }: Pair): number => shares[0] + shares[1];
  return pairs.sort((a, b) => closeness(b) - closeness(a) || sum(b) - sum(a));
}

function evidenceOf(one: Sources, other: Sources, own: (tokens: Token[]) => Token[]): Evidence[] {
  const [inOne, inOther] = [excerpts(one), excerpts(other)];
  return passagesOf(own(tokenise(one)), own(tokenise(other))).map(([left, right]) => ({
    tokens: left.length,
    sides: [inOne(left), inOther(right)],
  }));
}

function excerpts(sources: Sources): (tokens: Token[]) => Evidence["sides"][number] {
  const files = new Map([...sources].map(([path, text]) => [path, linesOf(text)]));
  return (tokens) => {
    const { path, line: first } = required(tokens[0], "token");
    const last = tokens.at(-1)?.line ?? first;
    const marked = new Set(tokens.map(({ line }) => line));
    return { path: `src/${path}`, first, last, marked, lines: files.get(path) ?? [] };
  };
}
