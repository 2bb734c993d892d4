// Cases that are a grammar alone. Each states some or all of its answer in `// expect:` lines:
//
//   nullable         A B                    every nullable nonterminal
//   first, follow    A: x y                 one set
//   table            A on x: 'x' B | ε      the bodies in one cell
//   left-recursion   A B A                  a path for every left-recursive nonterminal
//   conflicts        first/first in A on x  every conflict
//                    first/first in A: y x  the same with an example, and then examples are judged

import {
  type CaseFile,
  commentsLabelled,
  type Judgement,
  type Part,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import {
  conflictsPart,
  firstPart,
  followPart,
  nullablePart,
  recursionPart,
  tablePart,
} from "@dragonet/labs/02-parser/lab";
import { cfg, readGrammar, required } from "@dragonet/language";
import { conflicts, first, follow, leftRecursion, nullable, table } from "../src/index.ts";
import { shortestYields } from "../src/ll1/examples.ts";
import { computeNullable, leadingSymbols } from "../src/ll1/sets.ts";
import { productionAt } from "../src/ll1/table.ts";
import { shortestExamples } from "./earley.ts";

/** Textbooks disagree about the sets of useless nonterminals, so no case may have one. */
export function usefulGrammar(text: string): cfg.Grammar {
  const grammar = cfg.withoutActions(readGrammar(text));
  const [useless] = uselessNonterminals(grammar);
  if (useless) throw new Error(`${useless} takes part in no sentence`);
  return grammar;
}

export function uselessNonterminals(grammar: cfg.Grammar): string[] {
  const reachable = new Set([grammar.start]);
  for (const name of reachable) {
    const symbols = grammar.productions.flatMap(({ head, body }) => (head === name ? body : []));
    for (const symbol of symbols) if (symbol.kind === "nonterminal") reachable.add(symbol.name);
  }
  const productive = shortestYields(grammar);
  return grammar.nonterminals.filter((name) => !reachable.has(name) || !productive.has(name));
}

export function expectations(file: CaseFile): string[] {
  const lines = commentsLabelled("expect", file).map(({ text }) => text.trim());
  if (lines.length === 0) throw new Error("the case has no `// expect:` line");
  return lines;
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function confirm({ verdict, message }: Judgement): void {
  if (verdict !== "passed") throw new Error(`the reference finds fault with the case: ${message}`);
}

function confirmAmong(stated: string[], found: string[]): void {
  const absent = stated.find((line) => !found.includes(line));
  if (absent) throw new Error(`the case expects "${absent}", but got ${found.join("; ")}`);
}

function setsPreparer(
  part: Part<cfg.TerminalSet[], cfg.TerminalSet[]>,
  compute: (grammar: cfg.Grammar) => cfg.TerminalSet[],
): Preparer {
  return preparer(part, (file) => {
    const grammar = usefulGrammar(file.text);
    const expected = compute(grammar);
    const stated = expectations(file).map((line) => {
      const [label = "", ...terminals] = wordsOf(line);
      return { nonterminal: label.slice(0, -1), terminals };
    });
    const named = (set: cfg.TerminalSet): boolean =>
      stated.some(({ nonterminal }) => nonterminal === set.nonterminal);
    confirm(part.judge(stated, expected.filter(named)));
    return { args: [grammar], expected };
  });
}

const nullablePreparer = preparer(nullablePart, (file) => {
  const grammar = usefulGrammar(file.text);
  const expected = nullable(grammar);
  confirm(nullablePart.judge(expectations(file).flatMap(wordsOf), expected));
  return { args: [grammar], expected };
});

export function describeCell(grammar: cfg.Grammar, cell: cfg.Cell): string {
  const bodies = cell.productions.map((index) => cfg.showBody(productionAt(grammar, index).body));
  return `${cell.nonterminal} on ${cell.terminal}: ${bodies.join(" | ")}`;
}

const tablePreparer = preparer(tablePart, (file) => {
  const grammar = usefulGrammar(file.text);
  const cells = table(grammar);
  const found = cells.map((cell) => describeCell(grammar, cell));
  confirmAmong(expectations(file), found);
  return {
    args: [grammar],
    expected: { cells, rules: grammar.productions.map(cfg.showProduction) },
  };
});

const recursionPreparer = preparer(recursionPart, (file) => {
  const grammar = usefulGrammar(file.text);
  const vanishing = computeNullable(grammar);
  const steps = grammar.productions.flatMap(({ head, body }) =>
    leadingSymbols(body, vanishing)
      .filter(({ kind }) => kind === "nonterminal")
      .map(({ name }): [string, string] => [head, name]),
  );
  const nonterminals = leftRecursion(grammar).map(([name]) => required(name, "start of a path"));
  const expected = { nonterminals, steps };
  confirm(recursionPart.judge(expectations(file).map(wordsOf), expected));
  return { args: [grammar], expected };
});

export function describeConflict(
  { kind, nonterminal, terminal }: Omit<cfg.Conflict, "example">,
  example: string[] | null,
): string {
  return `${kind} in ${nonterminal}${example ? `: ${example.join(" ")}` : ` on ${terminal}`}`;
}

const conflictsPreparer = preparer(conflictsPart, (file) => {
  const grammar = usefulGrammar(file.text);
  const stated = expectations(file);
  const hasExamples = stated.some((line) => /^\S+ in \S+:/.test(line));
  const expected = conflicts(grammar).map(({ example, ...conflict }) => {
    const { length } = required(example, "example");
    return {
      ...conflict,
      examples: hasExamples ? shortestExamples(grammar, conflict, length) : null,
    };
  });
  const found = expected.flatMap((conflict) =>
    (conflict.examples ?? [null]).map((example) => describeConflict(conflict, example)),
  );
  confirmAmong(stated, found);
  if (stated.length !== expected.length) {
    throw new Error(`the case states ${stated.length} conflicts of ${expected.length}`);
  }
  return { args: [grammar], expected };
});

export const grammarPreparers = [
  nullablePreparer,
  setsPreparer(firstPart, first),
  setsPreparer(followPart, follow),
  tablePreparer,
  recursionPreparer,
  conflictsPreparer,
];
