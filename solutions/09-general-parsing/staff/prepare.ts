// A case is a grammar file. Its comments give inputs, in which `b^3` stands for `b b b` and
// `(n,+)^2` for `n + n +`, and the answers that a person can work out:
//
//   guides               // expect: S ::= A · 'b' on b          one guide
//   recognise            // accept: a b      // refuse: a · a   the dot follows what is matched
//   counts               // input: a b       // expect: 4 3 5   nodes, edges, descriptors
//   trees                // input: a b       // expect: 2
//   ambiguities          // input: a b       // expect: S from 0 to 2      every one
//   forest, derivation   // input: a b
//
// Whatever is short enough is also checked by brute force.

import {
  type CaseFile,
  commentsLabelled,
  compareFacts,
  type Judgement,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import { nameSymbol } from "@dragonet/labs/09-general-parsing/judge/forests";
import * as lab from "@dragonet/labs/09-general-parsing/lab";
import { cfg, type gll, required } from "@dragonet/language";
import { productionAt } from "../../02-parser/src/ll1/table.ts";
import { expectations, usefulGrammar, wordsOf } from "../../02-parser/staff/grammars.ts";
import { ambiguities, guides, parse, recognise, trees } from "../src/index.ts";
import { BruteForce } from "./brute-force.ts";

const BRUTE_FORCE_TOKENS = 12;

export function expandInput(text: string): string[] {
  return wordsOf(text).flatMap((word) => {
    const [, group, single, times] = /^(?:\((.+)\)|(.+))\^(\d+)$/.exec(word) ?? [];
    if (!times) return word;
    return Array.from({ length: Number(times) }, () => group?.split(",") ?? single ?? []).flat();
  });
}

export function lines(label: string, file: CaseFile): string[] {
  return commentsLabelled(label, file).map(({ text }) => text.trim());
}

export function confirm({ verdict, message }: Judgement): void {
  if (verdict !== "passed") throw new Error(`the case and the reference disagree: ${message}`);
}

function parsedCase(file: CaseFile): {
  grammar: cfg.Grammar;
  tokens: string[];
  forest: gll.Forest;
} {
  const grammar = usefulGrammar(file.text);
  const tokens = expandInput(required(lines("input", file)[0], "`// input:` line"));
  const forest = parse(grammar, tokens);
  if (forest.length === 0) throw new Error("the input is not a sentence");
  if (tokens.length <= BRUTE_FORCE_TOKENS) {
    confirm(lab.forestPart.judge(new BruteForce(grammar, tokens).forest(), { grammar, forest }));
  }
  return { grammar, tokens, forest };
}

const guidesPreparer = preparer(lab.guidesPart, (file) => {
  const grammar = usefulGrammar(file.text);
  const all = guides(grammar);
  const found = all.map(({ production, dot, terminals }) => {
    const slot = cfg.showSlot(productionAt(grammar, production), dot);
    return `${slot} on ${terminals.toSorted().join(" ")}`;
  });
  const absent = expectations(file).find((line) => !found.includes(line));
  if (absent) throw new Error(`the case expects "${absent}", but got ${found.join("; ")}`);
  return { args: [grammar], expected: { grammar, guides: all } };
});

const recognisePreparer = preparer(lab.recognisePart, (file) => {
  const grammar = usefulGrammar(file.text);
  const texts = [...lines("accept", file), ...lines("refuse", file)].sort();
  const inputs = texts.map((text) => expandInput(text.replace("·", "")));
  const expected = texts.map((input) => ({
    input,
    accepted: lines("accept", file).includes(input),
    matched: expandInput(input.replace(/·.*/, "")).length,
    stats: { nodes: 0, edges: 0, descriptors: 0 },
  }));
  if (new Set(expected.map(({ accepted }) => accepted)).size < 2) {
    throw new Error("the case needs an `// accept:` line and a `// refuse:` line");
  }
  confirm(lab.recognisePart.judge(recognise(grammar, inputs), expected));
  return { args: [grammar, inputs], expected };
});

const countsPreparer = preparer(lab.countsPart, (file) => {
  const grammar = usefulGrammar(file.text);
  const input = required(lines("input", file)[0], "`// input:` line");
  const inputs = [expandInput(input)];
  const run = required(recognise(grammar, inputs)[0], "result");
  const { nodes, edges, descriptors } = run.stats;
  const stated = lines("expect", file);
  if (stated.length > 0) confirm(compareFacts([`${nodes} ${edges} ${descriptors}`], stated));
  return { args: [grammar, inputs], expected: [{ input, ...run }] };
});

const forestPreparer = preparer(lab.forestPart, (file) => {
  const { grammar, tokens, forest } = parsedCase(file);
  return { args: [grammar, tokens], expected: { grammar, forest } };
});

const treesPreparer = preparer(lab.treesPart, (file) => {
  const { grammar, forest } = parsedCase(file);
  const expected = required(expectations(file)[0], "count");
  confirm(lab.treesPart.judge(trees(grammar, forest), expected));
  return { args: [grammar, forest], expected };
});

const ambiguitiesPreparer = preparer(lab.ambiguitiesPart, (file) => {
  const { grammar, forest } = parsedCase(file);
  const ambiguous = expectations(file);
  confirm(compareFacts(ambiguities(grammar, forest).map(nameSymbol), ambiguous));
  return { args: [grammar, forest], expected: { grammar, forest, ambiguous } };
});

const derivationPreparer = preparer(lab.derivationPart, (file) => {
  const { grammar, tokens, forest } = parsedCase(file);
  return { args: [grammar, forest], expected: { grammar, tokens } };
});

export const preparers: Preparer[] = [
  guidesPreparer,
  recognisePreparer,
  countsPreparer,
  forestPreparer,
  treesPreparer,
  ambiguitiesPreparer,
  derivationPreparer,
];
