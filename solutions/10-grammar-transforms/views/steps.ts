// The transformations by name, for any grammar: each first does whatever it needs done.

import { cfg } from "@dragonet/language";
import { leftRecursion } from "../../02-parser/src/ll1/conflicts.ts";
import { leftCorner } from "../src/corner.ts";
import { removeCycles } from "../src/cycles.ts";
import { Draft } from "../src/draft.ts";
import { removeEmpty } from "../src/empty.ts";
import { leftFactor } from "../src/factor.ts";
import { removeLeftRecursion } from "../src/recursion.ts";
import { removeUseless } from "../src/useless.ts";

export type Step = (draft: Draft) => void;

export const STEPS: ReadonlyMap<string, Step> = new Map([
  // Reading a file has expanded its brackets already.
  ["bnf", () => {}],
  ["useless", removeUseless],
  ["empty", empty],
  ["left-recursion", recursion],
  ["left-corner", corner],
  ["factor", leftFactor],
]);

export const DEFAULT_STEPS = "left-recursion,useless,factor";

/** A nonterminal that was only ever empty is left with no production, so it has to go. */
function empty(draft: Draft): void {
  removeEmpty(draft);
  removeUseless(draft);
}

function corner(draft: Draft): void {
  empty(draft);
  removeCycles(draft);
  leftCorner(draft);
}

/** Removing empty rules can double a grammar many times, so a trial shows whether it must be done. */
function recursion(draft: Draft): void {
  const trial = new Draft(draft.scheme(), false);
  removeLeftRecursion(trial);
  if (leftRecursion(cfg.withoutActions(trial.scheme())).length > 0) {
    empty(draft);
    removeCycles(draft);
  }
  removeLeftRecursion(draft);
}
