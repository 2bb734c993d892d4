// `grammar parse`: whether some tokens are a sentence, and in how many ways.

import { print, printable, UsageError } from "@dragonet/cli";
import { readText } from "@dragonet/harness/files";
import { cfg, TooLarge } from "@dragonet/language";
import { drawForest } from "../09-general-parsing/views/drawing.ts";
import {
  type Outcome,
  parseWithinLimits,
  showAmbiguities,
  showStats,
  showTree,
  showVerdict,
} from "../09-general-parsing/views/parse.ts";
import { Draft } from "../10-grammar-transforms/src/draft.ts";
import { tokensOf } from "./analysis.ts";
import { applyPrecedence, MAX_FILE_BYTES, withGrammar } from "./load.ts";

const MAX_DRAWN = 20_000;

export interface ParseOptions {
  tokens?: string;
  input?: string;
  json?: boolean;
  dot?: boolean;
  tree?: boolean;
}

export function parseCommand(path: string, options: ParseOptions): number {
  const text =
    options.input === undefined ? options.tokens : readText(options.input, MAX_FILE_BYTES);
  if (text === undefined) throw new UsageError("give the input with --tokens or --input");
  return withGrammar(path, (loaded) => {
    const draft = new Draft(loaded.grammar, false);
    applyPrecedence(draft, loaded);
    const outcome = parseWithinLimits(cfg.withoutActions(draft.scheme()), tokensOf(text));
    const { accepted, trees, stats } = outcome;
    if (options.json) print(JSON.stringify({ accepted, trees, stats }));
    else print(printable(options.dot ? asDot(outcome) : asText(outcome, options)));
  });
}

function asDot({ forest, tokens }: Outcome): string {
  if (forest.size() > MAX_DRAWN) {
    throw new TooLarge(`the forest has more than ${MAX_DRAWN} branches, which is too many to draw`);
  }
  return drawForest(forest, tokens);
}

function asText(outcome: Outcome, { tree }: ParseOptions): string {
  const lines = [showVerdict(outcome), showStats(outcome.stats), showAmbiguities(outcome)];
  if (tree && outcome.accepted) lines.push(showTree(outcome));
  return lines.filter((line) => line !== "").join("\n");
}
