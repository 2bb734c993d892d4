// Sentences and near-sentences of random LL(1) grammars with actions.
//
// A sentence is derived from the top, and the actions are played out along the way, so what a case
// expects comes from no parser. The first error of a near-sentence is found by Earley's recogniser.

import type { Random } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/02-parser/driver";
import { cfg, required } from "@dragonet/language";
import { follow, nullable, translate } from "../../src/index.ts";
import { firstMismatch } from "../earley.ts";
import { isPredictive, PREDICTIVE } from "./analyses.ts";
import { grammarCase, randomGrammar } from "./random-grammar.ts";

type Scheme = cfg.Grammar<cfg.SchemeSymbol>;

/** Past this depth, a derivation takes the shortest way out. */
const DEEPEST = 4;
const LONGEST_SENTENCE = 20;

/** Each nonterminal leaves one attribute, which is labelled with the production's number. */
function randomScheme(random: Random): Scheme | null {
  const grammar = randomGrammar(random, PREDICTIVE);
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
  const scheme = randomScheme(random);
  if (!scheme) return null;
  const { words, attributes } = derive(random, scheme);
  if (words.length < 2 || words.length > LONGEST_SENTENCE) return null;
  const results = attributes.map((attribute) => `expect: ${attribute}`);
  return grammarCase(scheme, [`input: ${words.join(" ")}`, ...results]);
}

/** The input stops at the bad token, so that how a parser recovers makes no difference. */
export function nearSentenceCase(random: Random): string | null {
  const scheme = randomScheme(random);
  if (!scheme) return null;
  const grammar = cfg.withoutActions(scheme);
  const { words } = derive(random, scheme);
  if (words.length > LONGEST_SENTENCE) return null;
  // Where only one terminal fits, there is no set to work out.
  const places = words
    .map((_, index) => words.slice(0, index + 1))
    .map((good) => ({ good, ...required(firstMismatch(grammar, [...good, "?"]), "error") }))
    .filter(({ expected }) => expected.length > 1);
  if (places.length === 0) return null;
  const { good, expected } = random.pick(places);
  // One that may follow elsewhere makes symbols vanish before the error shows.
  const followers = follow(grammar).flatMap(({ terminals }) => terminals);
  const last = random.pick(["?", ...followers.filter((name) => !expected.includes(name))]);
  const bad = last === cfg.END ? [] : [last];
  const input = [...good, ...bad].map((text) => ({ terminal: text, text }));
  // Recovery may resume at the bad token, and then find that the input ends too soon.
  if (drivers.recovery(translate, { ...scheme, greedy: [] }, input).errors.length > 1) return null;
  return grammarCase(scheme, [`input: ${[...good, "^^", ...bad].join(" ")}`]);
}
