// Random grammars in which every nonterminal takes part in some sentence.
//
// A nonterminal is made at the place where it is first used, so it can be reached. One of its
// bodies mentions no rule that is still being made, so it derives something.

import type { Random } from "@dragonet/harness/lab";
import { cfg, required } from "@dragonet/language";

const NONTERMINALS = [..."SABCDE"];
const TERMINALS = [..."abcdefghijklmnopqrstuvwxyz"];

export interface Shape {
  /** The chance that a nonterminal has an empty body. */
  empty: number;
  /** How often a symbol is a terminal, a new nonterminal, an earlier one or an enclosing one. */
  weights: [terminal: number, inner: number, shared: number, recursive: number];
  /** The chance that a terminal has been used before, which is what makes conflicts. */
  repeats: number;
}

export function randomGrammar(random: Random, { empty, weights, repeats }: Shape): cfg.Grammar {
  const rules = new Map<string, cfg.GrammarSymbol[][]>();
  const finished: string[] = [];
  let terminals = 0;

  function terminal(): cfg.GrammarSymbol {
    const again = (random.chance(repeats) && terminals > 0) || terminals === TERMINALS.length;
    const name = again ? random.pick(TERMINALS.slice(0, terminals)) : TERMINALS[terminals++];
    return { kind: "terminal", name: required(name, "terminal") };
  }

  function symbol(open: string[], mayRecur: boolean): cfg.GrammarSymbol {
    const among = (names: string[]): cfg.GrammarSymbol =>
      names.length > 0 ? { kind: "nonterminal", name: random.pick(names) } : terminal();
    return random.weighted<() => cfg.GrammarSymbol>([
      [weights[0], terminal],
      [rules.size < NONTERMINALS.length ? weights[1] : 0, () => rule(open)],
      [weights[2], () => among(finished)],
      [weights[3], () => among(mayRecur ? open : finished)],
    ])();
  }

  function rule(around: string[]): cfg.GrammarSymbol {
    return random.node("rule", () => {
      const name = required(NONTERMINALS[rules.size], "nonterminal");
      rules.set(name, []);
      const body = (mayRecur: boolean): cfg.GrammarSymbol[] =>
        random.many(1, 3, () => symbol([name, ...around], mayRecur));
      const vanishes = around.length > 0 && random.chance(empty);
      const wayOut = vanishes ? [] : body(false);
      // One rule alone would show too little.
      if (rules.size === 1) wayOut.push(rule([name]));
      const bodies = [wayOut, ...random.many(vanishes ? 1 : 0, vanishes ? 1 : 2, () => body(true))];
      const distinct = new Map(bodies.map((symbols) => [cfg.showBody(symbols), symbols]));
      distinct.delete(name);
      rules.set(name, random.shuffled([...distinct.values()]));
      finished.push(name);
      return { kind: "nonterminal", name };
    });
  }

  const { name: start } = rule([]);
  // In any order, so that no one pass over the rules is enough, in either direction.
  const nonterminals = [start, ...random.shuffled([...rules.keys()].slice(1))];
  const productions = nonterminals.flatMap((head) =>
    required(rules.get(head), "rule").map((body) => ({ head, body })),
  );
  return { start, nonterminals, productions };
}

/** The text of a case: the grammar, and then each line as a comment. */
export function grammarCase(grammar: cfg.Grammar<cfg.SchemeSymbol>, comments: string[]): string {
  const lines = comments.map((comment) => `// ${comment}`.trimEnd());
  return `${cfg.showGrammar(grammar)}\n\n${lines.join("\n")}\n`;
}
