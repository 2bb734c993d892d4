// From resolved modules to one plain grammar: drop what the main module cannot reach, make white
// space optional, and give each bracket and each set of characters a nonterminal.

import { cfg, type ebnf, type modular, PLAIN_CHARACTERS } from "@dragonet/language";
import { computeNullable } from "../../../02-parser/src/ll1/sets.ts";
import { isName, keyOf, leavesOf, rewrite, showName } from "./bodies.ts";
import { Conventions } from "./conventions.ts";

export type Rules = Map<string, modular.Body[]>;

/** The terminal for `$`, which a grammar keeps for the end of the input. */
const DOLLAR = "dollar";
/** The terminal for every character that is not plain, and that the grammar does not mention. */
const OTHER = "other";

/** The names that the main module reaches, its start first. One with no rule has no bodies. */
export function reachable(start: modular.Name, rules: Rules): Rules {
  const own = [...rules.keys()].filter((name) => name.startsWith(`${start.module}.`));
  const names = new Set([showName(start), ...own]);
  for (const name of names) {
    for (const leaf of (rules.get(name) ?? []).flatMap(leavesOf)) {
      if (isName(leaf)) names.add(showName(leaf));
    }
  }
  return new Map([...names].map((name) => [name, rules.get(name) ?? []]));
}

export function plainGrammar({ start, modules }: modular.Specification, rules: Rules): cfg.Grammar {
  const leading = new Conventions(modules).spaceOf(start.module);
  let root = showName(start);
  const all: Rules = new Map();
  if (leading.length > 0) {
    while (rules.has(root)) root += "'";
    all.set(root, [[...leading, start]]);
  }
  for (const [name, bodies] of rules) all.set(name, bodies);

  // White space that can already be empty is left alone, or no blank at all would have two trees.
  const withSpaces = (replace: (space: modular.Name) => modular.Body): cfg.Grammar =>
    expand(
      root,
      rewriteRules(all, (leaf) => (leaf.kind === "space" ? replace(leaf) : [leaf])),
    );
  const nullable = computeNullable(withSpaces(() => []));
  return withSpaces((space) => {
    const solid = rules.get(showName(space))?.length && !nullable.has(showName(space));
    return solid ? [{ kind: "option", alternatives: [[space]] }] : [space];
  });
}

export function rewriteRules(rules: Rules, replace: (leaf: modular.Leaf) => modular.Body): Rules {
  return new Map(
    [...rules].map(([name, bodies]) => [name, bodies.map((body) => rewrite(body, replace))]),
  );
}

/** A text as the terminals of a character-level grammar. */
export function charactersOf(text: string, grammar: cfg.Grammar): string[] {
  const mentioned = grammar.productions.flatMap(({ body }) => body.map(({ name }) => name));
  const known = new Set([...PLAIN_CHARACTERS, ...mentioned]);
  return [...text].map((character) => (known.has(character) ? terminal(character).name : OTHER));
}

function terminal(name: string): cfg.GrammarSymbol {
  return { kind: "terminal", name: name === cfg.END ? DOLLAR : name };
}

function alphabetOf(rules: Rules): string[] {
  const mentioned = [...rules.values()]
    .flat()
    .flatMap(leavesOf)
    .flatMap((leaf) => {
      if (leaf.kind === "characters") return leaf.members;
      return leaf.kind === "terminal" && [...leaf.name].length === 1 ? leaf.name : [];
    });
  return [...new Set([...PLAIN_CHARACTERS, ...mentioned, OTHER])];
}

function expand(start: string, rules: Rules): cfg.Grammar {
  const alphabet = alphabetOf(rules);
  const membersOf = ({ negated, members }: ebnf.CharacterSet): string[] =>
    negated ? alphabet.filter((character) => !members.includes(character)) : members;
  // A made-up name has no dot, so it is like none of the modules'. Equal brackets share one.
  const fresh = cfg.freshNames([]);
  const made = new Map<string, string>();
  const extra: cfg.Production[] = [];

  const symbolOf = (element: modular.Element): cfg.GrammarSymbol => {
    if (element.kind === "terminal") return terminal(element.name);
    if (isName(element)) return { kind: "nonterminal", name: showName(element) };
    const key = keyOf([element]);
    const known = made.get(key);
    const symbol = { kind: "nonterminal", name: known ?? fresh(element.kind) } as const;
    if (known) return symbol;
    made.set(key, symbol.name);
    const again = element.kind === "repetition" ? [symbol] : [];
    const bodies =
      element.kind === "characters"
        ? membersOf(element).map((member) => [terminal(member)])
        : element.alternatives.map((body) => [...body.map(symbolOf), ...again]);
    if (element.kind === "option" || element.kind === "repetition") bodies.push([]);
    for (const body of bodies) extra.push({ head: symbol.name, body });
    return symbol;
  };

  const written = [...rules].flatMap(([head, bodies]) =>
    bodies.map((body) => ({ head, body: body.map(symbolOf) })),
  );
  const nonterminals = [...rules.keys(), ...made.values()];
  return { start, nonterminals, productions: [...written, ...extra] };
}
