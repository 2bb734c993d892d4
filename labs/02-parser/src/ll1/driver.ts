// The table-driven parser. One loop serves every grammar.
//
// The parse stack holds what is still to come, with the next symbol on top. Actions wait there
// among the terminals and nonterminals, so each runs when all that is left of it has been read.
// They hand values to one another on a second stack, the attribute stack.

import { cfg, notImplemented } from "@dragonet/language";
import { expectedTerminals, synchronize } from "./recovery.ts";
import type { Parser } from "./table.ts";

export function drive<Value>(
  parser: Parser,
  translator: cfg.Translator<Value>,
): cfg.Translation<Value> {
  const stack: cfg.SchemeSymbol[] = [
    { kind: "terminal", name: cfg.END },
    { kind: "nonterminal", name: parser.start },
  ];
  // TODO drive
  // Match a terminal, replace a nonterminal by the body that `parser.moves` gives, perform an
  // action. Ask for the look-ahead again after a match and after an action. Errors are for the
  // recovery part: record each, perform no more actions, synchronize, stop at `cfg.MAX_ERRORS`.
  throw notImplemented("drive");
}
