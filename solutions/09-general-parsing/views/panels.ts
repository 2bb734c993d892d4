// What the grammar workbenches have in common.

import type { Panel, Workbench } from "@dragonet/harness/lab";
import { cfg, type ebnf, GrammarError, readGrammarFile } from "@dragonet/language";
import { leftRecursion } from "../../02-parser/src/index.ts";
import { TooLarge } from "../src/stack.ts";
import { conflictsFigure, conflictsOf } from "./analysis.ts";
import { drawForest } from "./drawing.ts";
import { type Outcome, showAmbiguities, showVerdict } from "./parse.ts";

/** Graphviz takes seconds beyond this, and nobody could read the result. */
export const MAX_DRAWN = 600;

export type GrammarPanel = Panel<"grammar" | "input">;

/** A tab that reads the grammar first, and shows what is wrong with it if it cannot. */
export function view(
  title: string,
  show: (file: ebnf.File, input: string) => GrammarPanel[],
): Workbench<"grammar" | "input">["views"][number] {
  return {
    title,
    show({ grammar, input }) {
      try {
        return show(readGrammarFile(grammar), input);
      } catch (error) {
        if (error instanceof TooLarge) return [note(`This is too large: ${error.message}.`)];
        if (!(error instanceof GrammarError)) throw error;
        return [{ kind: "problem", input: "grammar", message: error.message, span: error.span }];
      }
    },
  };
}

export function note(text: string): GrammarPanel {
  return { kind: "note", text };
}

export function conflictPanels(scheme: cfg.Grammar<cfg.SchemeSymbol>): GrammarPanel[] {
  const grammar = cfg.withoutActions(scheme);
  const conflicts = conflictsOf(grammar);
  const cycles = leftRecursion(grammar).map((path) => note(`Left recursion: ${path.join(" → ")}`));
  const found = conflicts.length > 0 ? conflictsFigure(grammar, conflicts) : null;
  return [found ?? note("There is no conflict: the grammar is LL(1)."), ...cycles];
}

export function forestPanels(outcome: Outcome, input: string): GrammarPanel[] {
  const { accepted, matched, forest, tokens } = outcome;
  const message = showVerdict(outcome);
  if (!accepted) {
    const word = [...input.matchAll(/\S+/g)][matched];
    const start = word?.index ?? input.length;
    const span = { start, end: start + (word?.[0].length ?? 0) };
    return [{ kind: "problem", input: "input", message, span }];
  }
  const caption = "The forest. A marked node has a point for each way to make it.";
  const panels: GrammarPanel[] = [
    note(message),
    forest.size() > MAX_DRAWN
      ? note("The forest is too large to draw. Try a shorter input.")
      : { kind: "graph", caption, dot: drawForest(forest, tokens) },
  ];
  const text = showAmbiguities(outcome);
  if (text)
    panels.push({ kind: "code", language: "text", caption: "Where the trees differ.", text });
  return panels;
}
