// The C parser: the driver, run on the table of the C grammar.

import {
  type cfg,
  type ParseDiagnostic,
  type Parsed,
  required,
  type Token,
} from "@dragonet/language";
import { drive } from "../ll1/driver.ts";
import { buildParser, type Parser } from "../ll1/table.ts";
import { type Box, box, unbox } from "./attributes.ts";
import { explainErrors } from "./explain.ts";
import { cGrammar } from "./grammar.ts";
import type { Action, Context } from "./rules.ts";
import { stops } from "./stops.ts";
import { TypedefNames } from "./typedef-names.ts";

interface Generated {
  parser: Parser;
  actions: Map<string, Action>;
}

let generated: Generated | undefined;

function generate(): Generated {
  const { scheme, actions } = cGrammar();
  return { parser: buildParser(scheme), actions };
}

/** The playground passes a `driver` of its own, which watches this one. */
export function parse(tokens: Token[], driver: typeof drive<Box> = drive): Parsed {
  generated ??= generate();
  const { parser, actions } = generated;
  return buildTree(tokens, actions, (translator) => driver(parser, translator));
}

/** Hands `run` the tokens and the actions, and makes a tree or diagnostics of what comes back. */
export function buildTree(
  tokens: Token[],
  actions: Map<string, Action>,
  run: (translator: cfg.Translator<Box>) => cfg.Translation<Box>,
): Parsed {
  const tokenAt = (position: number): Token => required(tokens[position], "token");
  const refusals: ParseDiagnostic[] = [];
  let stack: Box[] = [];
  const context: Context = {
    push: (sort, value) => stack.push(box(sort, value)),
    pop: (sort) => unbox(sort, stack.pop()),
    top: (sort) => unbox(sort, stack.at(-1)),
    matched: tokenAt(0),
    names: new TypedefNames(),
    typedefs: new Set(),
    refuse: (problem) => refusals.push({ ...problem, expected: [] }),
  };

  const { attributes, errors } = run({
    terminalAt: (position) => context.names.terminalOf(tokenAt(position), tokens[position + 1]),
    perform(action, values, matched) {
      stack = values;
      if (matched >= 0) context.matched = tokenAt(matched);
      required(actions.get(action), "action")(context);
    },
    stops: (position) => stops(tokens, position),
  });

  // No action runs after a syntax error, so a refusal is the first thing that went wrong.
  if (refusals.length > 0) return { program: null, diagnostics: refusals.slice(0, 1) };
  if (errors.length > 0) return { program: null, diagnostics: explainErrors(tokens, errors) };
  return { program: unbox("program", attributes.at(-1)), diagnostics: [] };
}
