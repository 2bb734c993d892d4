// Lists what a grammar does: every derivation of every short sentence, and the tree that its actions
// build. Two grammars with the same list are the same to a user, whatever their rules are called.

import { cfg, transforms } from "@dragonet/language";

/** What an action pushes: this text, with a value from the stack in place of each null. */
export interface Template {
  action: string;
  parts: (string | null)[];
}

export interface Derived {
  sentence: string;
  /** Or what went wrong on the attribute stack. */
  tree: string;
}

export interface Derivations {
  all: Derived[];
  /** A nonterminal that used two productions before the same token, if any did. */
  undecided: cfg.Place | null;
}

type List<Item> = { top: Item; rest: List<Item> } | null;

interface State {
  stack: List<cfg.SchemeSymbol>;
  /** The length of the shortest sentence that this can still become. */
  least: number;
  sentence: string;
  values: List<string>;
  /** The productions used since the last token. */
  chosen: List<cfg.Production<cfg.SchemeSymbol>>;
}

const MAX_STEPS = 100_000;
const MAX_TREE = 1000;
const UNDERFLOW = "an action that pops an empty stack";

/** Null if there are too many, as there are with a cycle. */
export function derive(
  grammar: cfg.Grammar<cfg.SchemeSymbol>,
  templates: Template[],
  maxLength: number,
): Derivations | null {
  const lengths = cfg.shortestLengths(grammar);
  const lengthOf = ({ kind, name }: cfg.SchemeSymbol): number =>
    kind === "nonterminal" ? (lengths.get(name) ?? Infinity) : Number(kind === "terminal");
  const rules = new Map<string, cfg.Production<cfg.SchemeSymbol>[]>();
  for (const rule of grammar.productions)
    rules.set(rule.head, [...(rules.get(rule.head) ?? []), rule]);
  const partsOf = new Map(templates.map(({ action, parts }) => [action, parts]));
  const result: Derivations = { all: [], undecided: null };
  const decisions = new Map<string, object>();
  const decide = (chosen: State["chosen"], terminal: string): void => {
    for (let item = chosen; item; item = item.rest, steps++) {
      const key = `${item.top.head} ${terminal}`;
      if (!decisions.has(key)) decisions.set(key, item.top);
      if (decisions.get(key) !== item.top)
        result.undecided ??= { nonterminal: item.top.head, terminal };
    }
  };

  const start: cfg.SchemeSymbol = { kind: "nonterminal", name: grammar.start };
  const stack = { top: start, rest: null };
  const work: State[] = [
    { stack, least: lengthOf(start), sentence: "", values: null, chosen: null },
  ];
  let steps = 0;
  for (let state = work.pop(); state; state = work.pop()) {
    if (++steps > MAX_STEPS) return null;
    if (!(state.least <= maxLength)) continue;
    if (!state.stack) {
      decide(state.chosen, cfg.END);
      result.all.push({ sentence: state.sentence.trim(), tree: finalValue(state.values) });
      continue;
    }
    const { top, rest } = state.stack;
    if (top.kind === "terminal") {
      decide(state.chosen, top.name);
      work.push({ ...state, stack: rest, sentence: `${state.sentence} ${top.name}`, chosen: null });
    } else if (top.kind === "action") {
      work.push({ ...state, stack: rest, values: perform(top.name, partsOf, state.values) });
    } else {
      for (const production of rules.get(top.name) ?? []) {
        const { body } = production;
        steps += body.length;
        work.push({
          ...state,
          stack: body.reduceRight((under: State["stack"], top) => ({ top, rest: under }), rest),
          least: body.reduce((sum, symbol) => sum + lengthOf(symbol), state.least - lengthOf(top)),
          chosen: { top: production, rest: state.chosen },
        });
      }
    }
  }
  return result;
}

function perform(
  action: string,
  partsOf: Map<string, Template["parts"]>,
  values: List<string>,
): List<string> {
  if (action === transforms.SWAP) {
    if (!values?.rest) return { top: UNDERFLOW, rest: values };
    return { top: values.rest.top, rest: { top: values.top, rest: values.rest.rest } };
  }
  let [top, rest] = ["", values];
  for (const part of (partsOf.get(action) ?? ["an unknown action"]).toReversed()) {
    top = (part ?? rest?.top ?? UNDERFLOW) + top;
    if (part === null) rest = rest?.rest ?? null;
  }
  return { top: top.length > MAX_TREE ? "a tree that is far too large" : top, rest };
}

function finalValue(values: List<string>): string {
  if (!values) return "no value";
  return values.rest ? "more than one value" : values.top;
}
