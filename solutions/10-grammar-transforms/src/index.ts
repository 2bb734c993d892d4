// Lab 10: transformations that keep a grammar's language and its actions, and two uses for them.
// Each export is one part of the lab.

import type { cfg, transforms } from "@dragonet/language";
import { leftCorner } from "./corner.ts";
import { Draft, type Scheme } from "./draft.ts";
import { removeEmpty } from "./empty.ts";
import { leftFactor } from "./factor.ts";
import { chain, close, unite } from "./fragments.ts";
import { groupByPrecedence } from "./precedence.ts";
import { removeLeftRecursion } from "./recursion.ts";
import { removeUseless } from "./useless.ts";

export { derivePrinter } from "./data/printer.ts";
export { deriveReader } from "./data/reader.ts";

export function withoutUseless(scheme: Scheme): Scheme {
  return transformed(scheme, removeUseless);
}

export function factored(scheme: Scheme): Scheme {
  return transformed(scheme, leftFactor);
}

export function withoutLeftRecursion(scheme: Scheme): Scheme {
  return transformed(scheme, removeLeftRecursion);
}

export function withoutEmpty(scheme: Scheme): Scheme {
  return transformed(scheme, removeEmpty);
}

export function grouped(scheme: Scheme, levels: cfg.PrecedenceLevel[]): Scheme {
  return transformed(scheme, (draft) => groupByPrecedence(draft, levels));
}

export function byLeftCorners(scheme: Scheme): Scheme {
  return transformed(scheme, leftCorner);
}

export function fragments(): transforms.FragmentLibrary {
  return { chain, unite, close };
}

function transformed(scheme: Scheme, transform: (draft: Draft) => void): Scheme {
  const draft = new Draft(scheme, true);
  transform(draft);
  return draft.scheme();
}
