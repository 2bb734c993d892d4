// From any grammar with actions to one of lab 2's parsers, if the transformations can get there.

import { cfg, required, transforms } from "@dragonet/language";
import { conflicts } from "../../02-parser/src/ll1/conflicts.ts";
import { drive } from "../../02-parser/src/ll1/driver.ts";
import { buildParser, type Parser } from "../../02-parser/src/ll1/table.ts";
import { leftCorner } from "./corner.ts";
import { removeCycles } from "./cycles.ts";
import type { Draft } from "./draft.ts";
import { removeEmpty } from "./empty.ts";
import { leftFactor } from "./factor.ts";
import { removeUseless } from "./useless.ts";

/** `matched` is the position of the token matched last. */
export type Action<Value> = (stack: Value[], matched: number) => void;

/** Each makes good what the next needs. Useless rules would only add conflicts that no input has. */
export const TOWARDS_LL1 = [
  removeUseless,
  removeEmpty,
  removeCycles,
  leftCorner,
  removeUseless,
  leftFactor,
];

/** Whether preferring the production that reads the token settles a conflict. */
export function yieldsToGreed({ kind }: cfg.Conflict): boolean {
  return kind === "first/follow";
}

/** A parser, or the conflicts that are left. */
export function makeParser(draft: Draft, greedy: boolean): Parser | cfg.Conflict[] {
  for (const transform of TOWARDS_LL1) transform(draft);
  const scheme = draft.scheme();
  const found = conflicts(cfg.withoutActions(scheme));
  const left = found.filter((conflict) => !(greedy && yieldsToGreed(conflict)));
  return left.length > 0 ? left : buildParser({ ...scheme, greedy: found });
}

export function runParser<Value>(
  parser: Parser,
  terminals: string[],
  actions: Map<string, Action<Value>>,
): transforms.Parsed<Value> {
  const { attributes, errors } = drive<Value>(parser, {
    // A token that is spelt like the end of the input must not pass for it.
    terminalAt: (at) => (terminals[at] === cfg.END ? "" : (terminals[at] ?? cfg.END)),
    perform(name, stack, matched) {
      if (name === transforms.SWAP) stack.push(...stack.splice(-2).reverse());
      else required(actions.get(name), `action ${name}`)(stack, matched);
    },
    stops: () => [terminals.length],
  });
  const [error] = errors;
  return error ? { errorAt: error.position } : { value: required(attributes[0], "result") };
}
