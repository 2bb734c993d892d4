import type { Workbench } from "@dragonet/harness/lab";
import { cfg, type ebnf, expandBrackets } from "@dragonet/language";
import { setsFigure, tableFigure, tokensOf } from "../grammar/analysis.ts";
import { conflictPanels, type GrammarPanel, inputProblem, note, view } from "../grammar/panels.ts";
import { runParser } from "./src/recognise.ts";
import { compile } from "./src/slots.ts";
import { drawForest, drawStack } from "./views/drawing.ts";
import { CHOICES, CYCLE, DANGLING_ELSE, HIDDEN_RECURSION, SUMS } from "./views/examples.ts";
import {
  LIMITS,
  type Outcome,
  parseWithinLimits,
  showAmbiguities,
  showStats,
  showVerdict,
} from "./views/parse.ts";

/** Graphviz takes seconds beyond this, and nobody could read the result. */
export const MAX_DRAWN = 600;

function grammarOf({ rules }: ebnf.File): cfg.Grammar {
  return cfg.withoutActions(expandBrackets(rules).grammar);
}

function forestPanels(outcome: Outcome, input: string): GrammarPanel[] {
  const { accepted, matched, forest, tokens } = outcome;
  const message = showVerdict(outcome);
  if (!accepted) return [inputProblem(input, matched, message)];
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

const workbench: Workbench<"grammar" | "input"> = {
  title: "Grammar workbench",
  summary:
    "Type any grammar, with its terminals in quotes, and an input with spaces between tokens.",
  inputs: { grammar: "Grammar", input: "Input" },
  examples: [
    { name: "Ambiguous sums", texts: { grammar: SUMS, input: "9 - 5 + 2" } },
    { name: "The dangling else", texts: { grammar: DANGLING_ELSE, input: "if c if c go else go" } },
    { name: "A late choice", texts: { grammar: CHOICES, input: "a a d" } },
    { name: "Hidden left recursion", texts: { grammar: HIDDEN_RECURSION, input: "a b b b a" } },
    { name: "A cycle", texts: { grammar: CYCLE, input: "a" } },
  ],
  views: [
    view("Forest", (file, input) => [
      ...(file.precedence.length > 0
        ? [note("Precedence is ignored here. Lab 10 applies it.")]
        : []),
      ...forestPanels(parseWithinLimits(grammarOf(file), tokensOf(input)), input),
    ]),
    view("Stack", (file, input) => {
      const run = runParser(compile(grammarOf(file)), tokensOf(input), LIMITS);
      const stats = run.stack.stats();
      const caption = "Each call has its return label and position, and an arrow to each caller.";
      if (stats.edges > MAX_DRAWN) return [note(`${showStats(stats)} That is too many to draw.`)];
      return [note(showStats(stats)), { kind: "graph", caption, dot: drawStack(run) }];
    }),
    view("Sets", (file) => {
      const grammar = grammarOf(file);
      const text = cfg.showGrammar(grammar);
      return [
        setsFigure(grammar, grammar.nonterminals),
        { kind: "code", language: "text", caption: "The grammar without brackets.", text },
      ];
    }),
    view("Table", (file) => [tableFigure(grammarOf(file))]),
    view("Conflicts", (file) => conflictPanels(grammarOf(file))),
  ],
};

export default workbench;
