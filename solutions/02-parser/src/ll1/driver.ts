// The table-driven parser. One loop serves every grammar.
//
// The parse stack holds what is still to come, with the next symbol on top. Actions wait there
// among the terminals and nonterminals, so each runs when all that is left of it has been read.
// They hand values to one another on a second stack, the attribute stack.

import { cfg } from "@dragonet/language";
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
  // #region task drive
  // Match a terminal, replace a nonterminal by the body that `parser.moves` gives, perform an
  // action. Ask for the look-ahead again after a match and after an action. Errors are for the
  // recovery part: record each, perform no more actions, synchronize, stop at `cfg.MAX_ERRORS`.
  const attributes: Value[] = [];
  const errors: cfg.Mismatch[] = [];
  let expanded: string[] = [];
  let position = 0;
  let lookahead = translator.terminalAt(position);

  for (let top = stack.pop(); top; top = stack.pop()) {
    const body = top.kind === "nonterminal" && parser.moves.get(top.name)?.get(lookahead);
    if (body) {
      expanded.push(top.name);
      for (const symbol of body) stack.push(symbol);
      continue;
    }
    if (top.kind === "action") {
      if (errors.length === 0) translator.perform(top.name, attributes, position - 1);
    } else if (top.kind === "terminal" && top.name === lookahead) {
      if (lookahead === cfg.END) break;
      position++;
      expanded = [];
    } else {
      stack.push(top);
      errors.push({ position, expected: expectedTerminals(parser, stack, expanded) });
      if (errors.length === cfg.MAX_ERRORS) break;
      position = synchronize(parser, stack, translator, position);
    }
    lookahead = translator.terminalAt(position);
  }
  return { attributes, errors };
  // #endregion
}
