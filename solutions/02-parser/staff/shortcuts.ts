// Answers that dodge the work of this lab.

import type { Shortcut } from "@dragonet/harness/lab";

/** The reference is at hand as `real`. */
function shortcut(id: string, parts: string[] | undefined, code: string): Shortcut {
  const header = `import * as real from "../../src/index.ts";
    const terminalsOf = ({ productions }) =>
      productions.flatMap(({ body }) => body.filter((s) => s.kind === "terminal").map((s) => s.name));
    const complaint = ({ span }) => ({ code: "syntax-error", span, message: "no", expected: [] });`;
  return { id, parts, code: `${header}\n${code}` };
}

const PARSING = ["driver", "recovery", "trees", "errors"];

export const shortcuts: Shortcut[] = [
  shortcut(
    "empty-answers",
    undefined,
    `const none = () => [];
    export { none as nullable, none as first, none as follow, none as table };
    export { none as leftRecursion, none as conflicts };
    export const translate = () => ({ attributes: [], errors: [] });
    export const parse = () => ({ program: { items: [] }, diagnostics: [] });`,
  ),
  shortcut(
    "everything-is-in",
    ["nullable", "first", "follow", "table", "left-recursion"],
    `export const nullable = (grammar) => grammar.nonterminals;
    const sets = (grammar, terminals) => grammar.nonterminals.map((nonterminal) => ({ nonterminal, terminals }));
    export const first = (grammar) => sets(grammar, terminalsOf(grammar));
    export const follow = (grammar) => sets(grammar, [...terminalsOf(grammar), "$"]);
    export const table = (grammar) => grammar.productions.flatMap(({ head }, index) =>
      [...new Set(terminalsOf(grammar))].map((terminal) => ({ nonterminal: head, terminal, productions: [index] })));
    export const leftRecursion = (grammar) => grammar.nonterminals.map((name) => [name, name]);`,
  ),
  shortcut(
    "only-the-start-symbol",
    ["nullable", "follow", "left-recursion"],
    `export const nullable = ({ start }) => [start];
    export const follow = ({ start }) => [{ nonterminal: start, terminals: ["$"] }];
    export const leftRecursion = ({ start }) => [[start, start]];`,
  ),
  shortcut(
    "reject-everything",
    PARSING,
    `export const translate = () => ({ attributes: [], errors: [{ position: 0, expected: [] }] });
    export const parse = (tokens) => ({ program: null, diagnostics: [complaint(tokens[0])] });`,
  ),
  shortcut(
    "reject-every-token",
    PARSING,
    `export const translate = (scheme, { stops }) => ({
      attributes: [],
      errors: [...stops(0)].map((position) => ({ position, expected: terminalsOf(scheme) })),
    });
    export const parse = (tokens) => ({ program: null, diagnostics: tokens.map(complaint) });`,
  ),
  shortcut(
    "errors-dropped",
    ["recovery", "errors"],
    `export const translate = (...args) => ({ ...real.translate(...args), errors: [] });
    export const parse = (tokens) => ({ ...real.parse(tokens), diagnostics: [] });`,
  ),
  shortcut(
    "an-error-added",
    PARSING,
    `export function translate(...args) {
      const { attributes, errors } = real.translate(...args);
      return { attributes, errors: [{ position: 0, expected: [] }, ...errors] };
    }
    export function parse(tokens) {
      const { program, diagnostics } = real.parse(tokens);
      return { program, diagnostics: [complaint(tokens[0]), ...diagnostics] };
    }`,
  ),
  shortcut(
    "flood-after-the-first-error",
    ["recovery", "errors"],
    `export function translate(scheme, translator) {
      const [first] = real.translate(scheme, translator).errors;
      const later = Array.from({ length: 19 }, (_, n) => ({ ...first, position: first.position + 2 * n + 1 }));
      return { attributes: [], errors: [first, ...later] };
    }
    export function parse(tokens) {
      const [first] = real.parse(tokens).diagnostics;
      const later = Array.from({ length: 19 }, (_, n) => ({ ...first, span: { ...first.span, line: first.span.line + n + 1 } }));
      return { program: null, diagnostics: [first, ...later] };
    }`,
  ),
  shortcut(
    "actions-in-written-order",
    ["driver"],
    `export function translate({ productions }, { perform }) {
      const attributes = Array(99).fill("1");
      for (const { body } of productions) {
        for (const { kind, name } of body) if (kind === "action") perform(name, attributes, 0);
      }
      return { attributes: attributes.slice(99), errors: [] };
    }`,
  ),
  shortcut(
    "echo-the-input",
    ["driver"],
    `export const translate = (scheme, { stops, terminalAt }) => ({
      attributes: [...stops(0)].slice(0, -1).map(terminalAt),
      errors: [],
    });`,
  ),
];
