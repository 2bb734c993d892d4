// Judges a transformed grammar: by its sentences, by the trees that it builds, and by its form.

import { compareFacts, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import { cfg } from "@dragonet/language";
import { type Derived, derive, type Template } from "./derive.ts";

type Scheme = cfg.Grammar<cfg.SchemeSymbol>;

export interface ExpectedGrammar {
  templates: Template[];
  /** Every derivation of a sentence up to this length. */
  maxLength: number;
  derived: Derived[];
  /** Whether one token of look-ahead must be enough. */
  ll1: boolean;
  /** Null for no bound. */
  maxProductions: number | null;
}

/** Says what is wrong with the form of a grammar, if anything. */
type Form = (grammar: Scheme) => string | undefined;

export function grammarJudge(
  ...forms: Form[]
): (actual: Scheme, expected: ExpectedGrammar) => Judgement {
  return (actual, expected) => {
    const fault = [declared, ...forms].reduce<string | undefined>(
      (found, form) => found ?? form(actual),
      undefined,
    );
    return fault ? wrong(fault) : judgeMeaning(actual, expected);
  };
}

function judgeMeaning(actual: Scheme, expected: ExpectedGrammar): Judgement {
  const { templates, maxLength, derived, ll1, maxProductions } = expected;
  const found = derive(actual, templates, maxLength);
  if (!found) return wrong("the grammar has a cycle, or far too many derivations");
  const judgement = [sentencesOf, treesOf]
    .map((facts) => compareFacts(facts(found.all), facts(derived)))
    .find((one) => one !== PASSED);
  if (judgement) return judgement;
  if (ll1 && found.undecided) {
    const { nonterminal, terminal } = found.undecided;
    return wrong(`${nonterminal} still has two productions to choose from on ${show(terminal)}`);
  }
  const { length } = actual.productions;
  if (length <= (maxProductions ?? length)) return PASSED;
  return wrong(`the grammar has ${length} productions, and ${maxProductions} are enough`);
}

function sentencesOf(all: Derived[]): string[] {
  return [...new Set(shortestFirst(all).map(({ sentence }) => `the sentence "${sentence}"`))];
}

function treesOf(all: Derived[]): string[] {
  return shortestFirst(all).map(({ sentence, tree }) => `for "${sentence}", ${tree}`);
}

function shortestFirst(all: Derived[]): Derived[] {
  return all.toSorted((one, other) => one.sentence.length - other.sentence.length);
}

function declared({ start, nonterminals, productions }: Scheme): string | undefined {
  const known = new Set(nonterminals);
  const used = productions.flatMap(({ head, body }) => [
    head,
    ...body.flatMap(({ kind, name }) => (kind === "nonterminal" ? name : [])),
  ]);
  const stray = [start, ...used].find((name) => !known.has(name));
  return stray === undefined ? undefined : `${show(stray)} is not in the list of nonterminals`;
}

export function noCommonPrefix(grammar: Scheme): string | undefined {
  for (const [name, bodies] of cfg.rulesOf(grammar)) {
    const firsts = bodies.map((body) => cfg.showBody(body.slice(0, 1)));
    const twice = firsts.find((first, index) => firsts.indexOf(first) < index);
    if (twice) return `two bodies of ${name} begin with ${twice}`;
  }
  return undefined;
}

/** Strikes out each nonterminal whose corners are all struck out. Recursion is what that leaves. */
export function noLeftRecursion(scheme: Scheme): string | undefined {
  const lengths = cfg.shortestLengths(scheme);
  const corners = new Map<string, string[]>();
  for (const [name, bodies] of cfg.rulesOf(cfg.withoutActions(scheme))) {
    const leading = bodies.flatMap((body) => {
      const solid = body.findIndex(
        ({ kind, name }) => kind === "terminal" || lengths.get(name) !== 0,
      );
      return solid < 0 ? body : body.slice(0, solid + 1);
    });
    corners.set(
      name,
      leading.flatMap(({ kind, name }) => (kind === "nonterminal" ? name : [])),
    );
  }
  for (let known = Infinity; corners.size < known; ) {
    known = corners.size;
    for (const [name, own] of corners) if (!own.some((to) => corners.has(to))) corners.delete(name);
  }
  const [left] = corners.keys();
  return left === undefined ? undefined : `left recursion can still be reached from ${left}`;
}

export function noEmptyRule({ start, productions }: Scheme): string | undefined {
  const startIsUsed = productions.some(({ body }) =>
    body.some(({ kind, name }) => kind === "nonterminal" && name === start),
  );
  for (const production of productions) {
    const solid = production.body.findIndex(({ kind }) => kind !== "action");
    const rule = cfg.showProduction(production);
    if (solid > 0) return `${rule} begins with an action`;
    if (solid < 0 && (production.head !== start || startIsUsed)) return `${rule} is an empty rule`;
  }
  return undefined;
}

export function startsWithTerminals({ start, productions }: Scheme): string | undefined {
  const other = productions.find(
    ({ head, body }) => head === start && body[0]?.kind !== "terminal",
  );
  return other && `${cfg.showProduction(other)} does not begin with a terminal`;
}
