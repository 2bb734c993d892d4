// What the grammar workbenches have in common.

import type { Panel, Workbench } from "@dragonet/harness/lab";
import { cfg, type ebnf, GrammarError, readGrammarFile, TooLarge } from "@dragonet/language";
import { leftRecursion } from "../02-parser/src/index.ts";
import { conflictsFigure, conflictsOf } from "./analysis.ts";

export type GrammarPanel = Panel<"grammar" | "input">;
type View = Workbench<"grammar" | "input">["views"][number];

/** A tab that reads the grammar first, and shows what is wrong with it if it cannot. */
export function view(
  title: string,
  show: (file: ebnf.File, input: string) => GrammarPanel[],
): View {
  return guardedView(title, (grammar, input) => show(readGrammarFile(grammar), input));
}

/** The same, for a tab that reads the grammar itself. */
export function guardedView(
  title: string,
  show: (grammar: string, input: string) => GrammarPanel[],
): View {
  return {
    title,
    show({ grammar, input }) {
      try {
        return show(grammar, input);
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

/** Underlines a token of the input, or its end. */
export function inputProblem(input: string, position: number, message: string): GrammarPanel {
  const word = [...input.matchAll(/\S+/g)][position];
  const start = word?.index ?? input.length;
  const span = { start, end: start + (word?.[0].length ?? 0) };
  return { kind: "problem", input: "input", message, span };
}
