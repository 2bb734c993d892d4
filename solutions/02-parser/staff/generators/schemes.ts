// Sentences and near-sentences of random LL(1) grammars with actions.
//
// A sentence is derived from the top, and the actions are played out along the way, so what a case
// expects comes from no parser. The first error of a near-sentence is found by Earley's recogniser.

import type { Random } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/02-parser/driver";
import { cfg, required } from "@dragonet/language";
import { nullable, translate } from "../../src/index.ts";
import { computeFollow, computeStarts, setOf } from "../../src/ll1/sets.ts";
import { firstMismatch } from "../earley.ts";
import { isPredictive, PREDICTIVE } from "./analyses.ts";
import { grammarCase, randomGrammar } from "./random-grammar.ts";

type Scheme = cfg.Grammar<cfg.SchemeSymbol>;

/** Past this depth, a derivation takes the shortest way out. */
const DEEPEST = 4;
const LONGEST_SENTENCE = 20;

/** Each nonterminal leaves one attribute, which is labelled with the production's number. */
function withActions(random: Random, grammar: cfg.Grammar): Scheme | null {
  if (!isPredictive(grammar) || nullable(grammar).length === 0) return null;
  const productions = grammar.productions.map(({ head, body: symbols }, index) => {
    const body: cfg.SchemeSymbol[] = [];
    let values = 0;
    const act = (name: string, taken: number): void => {
      body.push({ kind: "action", name });
      values += 1 - taken;
    };
    for (const symbol of symbols) {
      if (random.chance(0.2)) act(`part_${values}`, values);
      body.push(symbol);
      if (symbol.kind === "nonterminal") values++;
      else if (random.chance(0.6)) act("text", 0);
    }
    if (values !== 1 || random.chance(0.5)) act(`p${index}_${values}`, values);
    return { head, body };
  });
  return { ...grammar, productions };
}

function derive(random: Random, scheme: Scheme): { words: string[]; attributes: string[] } {
  const rules = cfg.rulesOf(scheme);
  const lengths = cfg.shortestLengths(scheme);
  const lengthOf = (body: cfg.SchemeSymbol[]): number =>
    body.reduce((sum, { kind, name }) => sum + (lengths.get(name) ?? Number(kind !== "action")), 0);
  const words: string[] = [];
  const attributes: string[] = [];
  const expand = (head: string, depth: number): void => {
    const bodies = required(rules.get(head), "rule").toSorted((a, b) => lengthOf(a) - lengthOf(b));
    const choices = depth > DEEPEST ? bodies.slice(0, 1) : bodies;
    const body = random.weighted(choices.map((choice, index) => [1 + 2 * index, choice]));
    for (const { kind, name } of body) {
      if (kind === "terminal") words.push(name);
      else if (kind === "nonterminal") random.node(name, () => expand(name, depth + 1));
      else if (name === "text") attributes.push(required(words.at(-1), "word"));
      else {
        const [label, count] = name.split("_");
        const children = attributes.splice(attributes.length - Number(count));
        attributes.push(`${label}(${children.join(", ")})`);
      }
    }
  };
  expand(scheme.start, 0);
  return { words, attributes };
}

export function sentenceCase(random: Random): string | null {
  const scheme = withActions(random, randomGrammar(random, PREDICTIVE));
  if (!scheme) return null;
  const { words, attributes } = derive(random, scheme);
  if (words.length < 2 || words.length > LONGEST_SENTENCE) return null;
  const results = attributes.map((attribute) => `expect: ${attribute}`);
  return grammarCase(scheme, [`input: ${words.join(" ")}`, ...results]);
}

/** Whatever can end a sentence then has two followers, of which only one is right at a time. */
function bracketed(grammar: cfg.Grammar): cfg.Grammar {
  const body: cfg.GrammarSymbol[] = [
    { kind: "terminal", name: "(" },
    { kind: "nonterminal", name: grammar.start },
    { kind: "terminal", name: ")" },
  ];
  return { ...grammar, productions: [...grammar.productions, { head: grammar.start, body }] };
}

/** The terminals that do not fit, but make a nonterminal vanish before that shows. */
function misleading(grammar: cfg.Grammar, expected: string[]): string[] {
  const starts = computeStarts(grammar);
  const follow = computeFollow(grammar, starts);
  return [...starts.nullable]
    .filter((name) => expected.some((terminal) => setOf(starts.first, name).has(terminal)))
    .flatMap((name) => [...setOf(follow, name)])
    .filter((terminal) => !expected.includes(terminal));
}

/**
 * The input stops at the bad token, so that how a parser recovers makes no difference. That token
 * is in no rule, unless it is to be `subtle`.
 */
export function nearSentenceCase(random: Random, subtle: boolean): string | null {
  const grammar = bracketed(randomGrammar(random, PREDICTIVE));
  const scheme = withActions(random, grammar);
  if (!scheme) return null;
  const { words } = derive(random, scheme);
  if (words.length > LONGEST_SENTENCE) return null;
  const inputs = words.flatMap((word, index) => {
    const good = words.slice(0, index + 1);
    const { expected } = required(firstMismatch(grammar, [...good, "?"]), "error");
    // Where only one terminal fits, there is no set to work out.
    if (expected.length < 2 || word === "(") return [];
    const terminals = subtle ? misleading(grammar, expected) : ["?"];
    return terminals.map((terminal) => ({ good, bad: terminal === cfg.END ? [] : [terminal] }));
  });
  if (inputs.length === 0) return null;
  const { good, bad } = random.pick(inputs);
  const input = [...good, ...bad].map((text) => ({ terminal: text, text }));
  // Recovery may resume at the bad token, and then find that the input ends too soon.
  if (drivers.recovery(translate, { ...scheme, greedy: [] }, input).errors.length > 1) return null;
  return grammarCase(scheme, [`input: ${[...good, "^^", ...bad].join(" ")}`]);
}
