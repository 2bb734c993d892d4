import type { Workbench } from "@dragonet/harness/lab";
import { cfg, type ebnf, expandBrackets } from "@dragonet/language";
import { runParser } from "./src/recognise.ts";
import { compile } from "./src/slots.ts";
import { setsFigure, tableFigure } from "./views/analysis.ts";
import { drawStack } from "./views/drawing.ts";
import { CHOICES, CYCLE, DANGLING_ELSE, HIDDEN_RECURSION, SUMS } from "./views/examples.ts";
import { conflictPanels, forestPanels, MAX_DRAWN, note, view } from "./views/panels.ts";
import { LIMITS, parseWithinLimits, showStats, tokensOf } from "./views/parse.ts";

function grammarOf({ rules }: ebnf.File): cfg.Grammar {
  return cfg.withoutActions(expandBrackets(rules).grammar);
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
