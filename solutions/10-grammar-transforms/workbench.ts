import type { Workbench } from "@dragonet/harness/lab";
import { cfg, type ebnf, expandBrackets, required } from "@dragonet/language";
import { buildParser } from "../02-parser/src/ll1/table.ts";
import { conflictsOf, setsFigure, tableFigure, tokensOf } from "../grammar/analysis.ts";
import { conflictPanels, type GrammarPanel, inputProblem, note, view } from "../grammar/panels.ts";
import { Draft } from "./src/draft.ts";
import { type Action, runParser, yieldsToGreed } from "./src/parser.ts";
import { groupByPrecedence } from "./src/precedence.ts";
import { CONDITIONAL, HIDDEN, INDIRECT, OPERATORS, TWO_LEVELS } from "./views/examples.ts";
import { type Moment, record } from "./views/history.ts";
import { DEFAULT_STEPS, STEPS } from "./views/steps.ts";
import { type WithTrees, withTrees } from "./views/trees.ts";

/** Gives the grammar actions that build trees, applies its precedence, and then the named steps. */
function transform(file: ebnf.File, names: string[]): WithTrees & { moments: Moment[] } {
  const { scheme, templates } = withTrees(expandBrackets(file.rules).grammar);
  const draft = new Draft(scheme, true);
  const steps = names.map((name) => required(STEPS.get(name), name));
  const moments = record(draft, [() => groupByPrecedence(draft, file.precedence), ...steps]);
  return { scheme: draft.scheme(), templates, moments };
}

function stepPanels(file: ebnf.File, names: string[]): GrammarPanel[] {
  const { scheme, moments } = transform(file, names);
  const caption = "Step by step";
  const history: GrammarPanel =
    moments.length > 1 ? { kind: "steps", caption, steps: moments } : note("This changes nothing.");
  return [history, note("After the last step:"), ...conflictPanels(scheme)];
}

function parsePanels(file: ebnf.File, input: string): GrammarPanel[] {
  const { scheme, templates } = transform(file, DEFAULT_STEPS.split(","));
  const grammar = cfg.withoutActions(scheme);
  const greedy = conflictsOf(grammar);
  if (!greedy.every(yieldsToGreed)) {
    return [note("There is no parser, for conflicts are left."), ...conflictPanels(scheme)];
  }
  const actions = new Map(
    templates.map(({ action, parts }): [string, Action<string>] => [
      action,
      (stack) =>
        stack.push(parts.reduceRight((text: string, part) => (part ?? stack.pop()) + text, "")),
    ]),
  );
  const result = runParser(buildParser({ ...scheme, greedy }), tokensOf(input), actions);
  const caption = "The tree that the transformed grammar builds is one of the original's.";
  return [
    "value" in result
      ? { kind: "code", language: "text", caption, text: result.value }
      : inputProblem(input, result.errorAt, "The parser cannot go on from here."),
    ...greedy.map((at) =>
      note(`${at.nonterminal} is greedy: it reads '${at.terminal}' if it can.`),
    ),
    setsFigure(grammar, grammar.nonterminals),
    tableFigure(grammar),
  ];
}

const workbench: Workbench<"grammar" | "input"> = {
  title: "Transformation workbench",
  summary: "Type a grammar, and step through each transformation. The last tab parses the input.",
  inputs: { grammar: "Grammar", input: "Input" },
  examples: [
    { name: "Operators", texts: { grammar: OPERATORS, input: "n - n - n * n" } },
    { name: "Indirect left recursion", texts: { grammar: INDIRECT, input: "x b a" } },
    { name: "Hidden left recursion", texts: { grammar: HIDDEN, input: "y x" } },
    { name: "The dangling else", texts: { grammar: CONDITIONAL, input: "if c if c go else go" } },
    { name: "Left corners", texts: { grammar: TWO_LEVELS, input: "c < c > c < c" } },
  ],
  views: [
    view("Towards LL(1)", (file) => stepPanels(file, DEFAULT_STEPS.split(","))),
    view("Precedence", (file) => stepPanels(file, [])),
    view("Useless rules", (file) => stepPanels(file, ["useless"])),
    view("Empty rules", (file) => stepPanels(file, ["empty"])),
    view("Left recursion", (file) => stepPanels(file, ["left-recursion"])),
    view("Factoring", (file) => stepPanels(file, ["factor"])),
    view("Left corner", (file) => stepPanels(file, ["left-corner"])),
    view("Parse", parsePanels),
  ],
};

export default workbench;
