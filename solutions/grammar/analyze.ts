// `grammar analyze`: the sets, and why the grammar is not LL(1).

import { print, printable } from "@dragonet/cli";
import { cfg } from "@dragonet/language";
import { leftRecursion } from "../02-parser/src/index.ts";
import { productionAt } from "../02-parser/src/ll1/table.ts";
import { conflictsOf, setsFigure, setsOf, showExample, showTerminals } from "./analysis.ts";
import { type Loaded, withGrammar } from "./load.ts";

const CAUSES: Record<cfg.Conflict["kind"], string> = {
  "first/first": "can begin both",
  "first/follow": "can begin one, and can follow when the other is empty",
  "follow/follow": "can follow, and both can be empty",
};

export function analyzeCommand(path: string, { json }: { json?: boolean }): number {
  return withGrammar(path, (loaded) => print(json ? asJson(loaded) : printable(asText(loaded))));
}

function asJson({ grammar: scheme, written }: Loaded): string {
  const grammar = cfg.withoutActions(scheme);
  const { nullable, first, follow } = setsOf(grammar, written);
  return JSON.stringify({
    nullable,
    first: Object.fromEntries(first),
    follow: Object.fromEntries(follow),
    conflicts: conflictsAsData(grammar, conflictsOf(grammar)),
  });
}

export function conflictsAsData(grammar: cfg.Grammar, conflicts: cfg.Conflict[]): object[] {
  return conflicts.map(({ productions, ...conflict }) => ({
    ...conflict,
    rules: productions.map((index) => cfg.showProduction(productionAt(grammar, index))),
  }));
}

function asText({ grammar: scheme, written, spans, path, precedence }: Loaded): string {
  const grammar = cfg.withoutActions(scheme);
  const sets = setsFigure(grammar, written).rows.map(
    ([name, nullable, first, follow]) =>
      `${name}${nullable === "yes" ? " (nullable)" : ""}\n  FIRST   ${first}\n  FOLLOW  ${follow}`,
  );
  const lengths = cfg.shortestLengths(grammar);
  const remarks = [
    ...written.filter((name) => !lengths.has(name)).map((name) => `${name} derives no sentence.`),
    ...leftRecursion(grammar).map((cycle) => `Left recursion: ${cycle.join(" → ")}`),
  ];
  if (precedence.length > 0) remarks.push("These are the rules as written, without precedence.");
  const conflicts = conflictsOf(grammar);
  const place = (index: number): string => `${path}:${spans[index]?.line}:${spans[index]?.column}`;
  const explained = conflicts.map((conflict) => explainConflict(grammar, conflict, place));
  return [sets.join("\n"), remarks.join("\n"), ...explained, summarise(conflicts)]
    .filter((paragraph) => paragraph !== "")
    .join("\n\n");
}

/** `place` says where a production was written. */
export function explainConflict(
  grammar: cfg.Grammar,
  conflict: cfg.Conflict,
  place?: (production: number) => string,
): string {
  const { kind, nonterminal, terminal, productions } = conflict;
  const token = terminal === cfg.END ? "the end of the input" : `'${showTerminals([terminal])}'`;
  const rules = productions.map((index) => {
    const rule = cfg.showProduction(productionAt(grammar, index));
    return place ? `  ${place(index)}: ${rule}` : `  ${rule}`;
  });
  const heading = `${kind} conflict in ${nonterminal}: ${token} ${CAUSES[kind]}`;
  return [heading, ...rules, `  shortest example: ${showExample(conflict)}`].join("\n");
}

export function summarise({ length }: cfg.Conflict[]): string {
  if (length === 0) return "The grammar is LL(1).";
  return `The grammar is not LL(1): ${length} ${length === 1 ? "conflict" : "conflicts"}.`;
}
