// Lab 11: grammar modules in `modules/`, and a generator of front ends in `generator/`, whose tables
// run on `runtime/`. Each export is one part of the lab, with plain data in and out.

import type { frontEnd, modular } from "@dragonet/language";
import { layOut, quote } from "./generator/layout.ts";
import { choicesOf } from "./generator/parser-tables.ts";
import { scannerTables } from "./generator/scanner-tables.ts";
import { plainGrammar, reachable, rewriteRules } from "./modules/plain.ts";
import { Resolver } from "./modules/resolve.ts";
import { spell } from "./modules/spell.ts";
import { type Parsed, parse as runParser } from "./runtime/parser.ts";
import { scan as runScanner, type Scanned } from "./runtime/scanner.ts";
import type { Tables } from "./runtime/tables.ts";

export function flatten(
  specification: modular.Specification,
  level: "words" | "characters",
): modular.Flattened {
  const { cycle, rules } = new Resolver(specification.modules).resolve();
  if (cycle) {
    return { kind: "cycle", path: cycle.map(({ head: { module, name } }) => ({ module, name })) };
  }
  const kept = rewriteRules(reachable(specification.start, rules), (leaf) =>
    level === "characters" && leaf.kind === "terminal" ? spell(leaf) : [leaf],
  );
  return { kind: "grammar", grammar: plainGrammar(specification, kept) };
}

export function scan(description: frontEnd.Description, texts: string[]): Scanned[] {
  const tables = scannerTables(description, layOut(description).literals);
  return texts.map((text) => runScanner(tables, text));
}

/** Stops at the first syntax error. */
export function parse(description: frontEnd.Description, texts: string[]): Parsed[] {
  const tables = generate(description);
  return texts.map((text) => runParser(tables, text, 1));
}

export function diagnose(description: frontEnd.Description, texts: string[]): Parsed[] {
  const tables = generate(description);
  return texts.map((text) => runParser(tables, text));
}

export function generate(description: frontEnd.Description): Tables {
  const layout = layOut(description);
  const { start, literals, tree } = layout;
  const terminals = [...literals.map(quote), ...description.tokens.map(({ name }) => name)];
  return {
    scanner: scannerTables(description, literals),
    parser: { start, terminals, choices: choicesOf(layout, description.precedence) },
    tree,
  };
}
