// `grammar transform`: the same language and actions, from rules that suit a top-down parser.
// What it prints is a grammar file, with whatever is still wrong in comments at the end.

import { print, printable, UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { cfg } from "@dragonet/language";
import { leftRecursion } from "../02-parser/src/index.ts";
import { Draft, type Scheme } from "../10-grammar-transforms/src/draft.ts";
import { yieldsToGreed } from "../10-grammar-transforms/src/parser.ts";
import { DEFAULT_STEPS, STEPS, type Step } from "../10-grammar-transforms/views/steps.ts";
import { withTrees } from "../10-grammar-transforms/views/trees.ts";
import { conflictsOf } from "./analysis.ts";
import { conflictsAsData, explainConflict, summarise } from "./analyze.ts";
import { applyPrecedence, type Loaded, withGrammar } from "./load.ts";

export interface TransformOptions {
  steps?: string;
  trees?: boolean;
  greedy?: boolean;
  json?: boolean;
}

interface Result {
  scheme: Scheme;
  log: string[];
  conflicts: cfg.Conflict[];
  settled: cfg.Conflict[];
  leftRecursion: string[][];
}

export function transformCommand(path: string, options: TransformOptions): number {
  const steps = (options.steps ?? DEFAULT_STEPS).split(",").map(stepNamed);
  return withGrammar(path, (loaded) => {
    const result = transform(loaded, steps, options);
    print(options.json ? asJson(result) : printable(asText(result)));
  });
}

function stepNamed(name: string): Step {
  const step = STEPS.get(name.trim());
  if (step) return step;
  throw new UsageError(`there is no step "${name}": the steps are ${[...STEPS.keys()].join(", ")}`);
}

function transform(loaded: Loaded, steps: Step[], options: TransformOptions): Result {
  const { trees = false, greedy = false } = options;
  const draft = new Draft(trees ? withTrees(loaded.grammar).scheme : loaded.grammar, trees);
  const log: string[] = [];
  draft.note = (text) => log.push(text);
  applyPrecedence(draft, loaded);
  if (!cfg.shortestLengths(draft.scheme()).has(draft.start)) {
    throw new InputError(`${loaded.path}: the start symbol ${draft.start} derives no sentence`);
  }
  for (const step of steps) step(draft);
  const scheme = draft.scheme();
  const grammar = cfg.withoutActions(scheme);
  const found = conflictsOf(grammar);
  // Greed decides a cell only if it decides every pair in it.
  const cellOf = ({ nonterminal, terminal }: cfg.Place): string => `${nonterminal} ${terminal}`;
  const open = new Set(found.filter((one) => !greedy || !yieldsToGreed(one)).map(cellOf));
  return {
    scheme,
    log,
    conflicts: found.filter((one) => open.has(cellOf(one))),
    settled: found.filter((one) => !open.has(cellOf(one))),
    leftRecursion: leftRecursion(grammar),
  };
}

function asJson({ scheme, log, conflicts, settled, leftRecursion }: Result): string {
  const grammar = cfg.withoutActions(scheme);
  return JSON.stringify({
    grammar: cfg.showGrammar(scheme),
    steps: log,
    conflicts: conflictsAsData(grammar, conflicts),
    greedy: conflictsAsData(grammar, settled),
    leftRecursion,
  });
}

function asText({ scheme, conflicts, settled, leftRecursion }: Result): string {
  const grammar = cfg.withoutActions(scheme);
  const remarks = [
    ...leftRecursion.map((cycle) => `Left recursion is left: ${cycle.join(" → ")}`),
    ...conflicts.map((conflict) => explainConflict(grammar, conflict)),
    ...settled.map(({ nonterminal, terminal }) => {
      return `greedy: ${nonterminal} reads ${cfg.showBody([{ kind: "terminal", name: terminal }])} if it can`;
    }),
    settled.length > 0 && conflicts.length === 0
      ? "No other conflict is left."
      : summarise(conflicts),
  ];
  return `${cfg.showGrammar(scheme)}\n\n${remarks.join("\n").replace(/^/gm, "// ")}`;
}
