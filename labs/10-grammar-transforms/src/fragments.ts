// Grammar fragments: typed pieces of grammar that are put together at run time.
//
// A fragment is a function that adds to a grammar under construction, so it can be written and
// type-checked with no sight of the others. Nothing is analysed until the whole is closed: only
// then is it known which nonterminals are nullable or left-recursive.

import { notImplemented, required, type transforms } from "@dragonet/language";
import { action, type Body, Draft, nonterminal, terminal } from "./draft.ts";
import { type Action, makeParser, runParser } from "./parser.ts";

type Box = transforms.Box;
type Fragment<In, Out> = transforms.Fragment<In, Out>;
type Language<T, Exports> = transforms.Language<T, Exports>;
type Nonterminal<T> = transforms.Nonterminal<T>;

/**
 * Values of many types share one stack, with no cast. A box is a closure that puts its value in a
 * slot, which has the nonterminal's type and which only the nonterminal can read.
 */
function typedNonterminal<T>(name: string): Nonterminal<T> {
  let slot: { value: T } | null = null;
  return {
    name,
    box: (value) => () => {
      slot = { value };
    },
    unbox(box) {
      box();
      const { value } = required(slot, `value of ${name}`);
      slot = null;
      return value;
    },
  };
}

class Sequence<Values extends unknown[]> implements transforms.Body<Values> {
  readonly symbols: Body;
  readonly take: (stack: Box[]) => Values;

  constructor(symbols: Body, take: (stack: Box[]) => Values) {
    this.symbols = symbols;
    this.take = take;
  }

  skip(name: string): Sequence<Values> {
    return new Sequence([...this.symbols, terminal(name)], this.take);
  }

  and<T>(next: Nonterminal<T>): Sequence<[...Values, T]> {
    // TODO Sequence.and
    // The new symbol's value is on top of the stack, so take it before the earlier ones.
    throw notImplemented("Sequence.and");
  }
}

class GrammarBuilder implements transforms.Builder {
  readonly draft = new Draft({ start: "", nonterminals: [], productions: [] }, true);
  readonly actions = new Map<string, Action<Box>>();
  /** The input of the parse in progress. */
  words: transforms.Word[] = [];
  /** Shared, so that two fragments that begin with one token can be factored. */
  private readonly tokens = new Map<string, Nonterminal<string>>();

  nonterminal<T>(wanted: string): Nonterminal<T> {
    // TODO GrammarBuilder.nonterminal
    // Two fragments may ask for one name. Give the draft an empty rule, and mark it as `valued`.
    throw notImplemented("GrammarBuilder.nonterminal");
  }

  token(name: string): Nonterminal<string> {
    const known = this.tokens.get(name);
    if (known) return known;
    const head = this.nonterminal<string>(`token_${name}`);
    this.tokens.set(name, head);
    this.addProduction(head.name, [terminal(name)], (stack, matched) => {
      stack.push(head.box(required(this.words[matched], "token").text));
    });
    return head;
  }

  add<T, Values extends unknown[]>(
    head: Nonterminal<T>,
    body: (empty: transforms.Body<[]>) => transforms.Body<Values>,
    combine: (...values: Values) => T,
  ): void {
    const { symbols, take } = body(new Sequence<[]>([], () => []));
    // TODO GrammarBuilder.add
    // The production's action takes the body's values, and pushes the head's in a box.
    throw notImplemented("GrammarBuilder.add");
  }

  clear<T>(head: Nonterminal<T>): void {
    this.draft.set(head.name, []);
  }

  private addProduction(head: string, symbols: Body, perform: Action<Box>): void {
    const name = `action${this.actions.size}`;
    this.actions.set(name, perform);
    this.draft.set(head, [...this.draft.bodies(head), [...symbols, action(name)]]);
  }
}

/** The second extends what the first exports. */
export function chain<A, B, C>(first: Fragment<A, B>, second: Fragment<B, C>): Fragment<A, C> {
  // TODO chain
  // Both add to the same builder.
  throw notImplemented("chain");
}

/** The sentences of both, and the exports of both. Exporting one name twice is an error. */
export function unite<T, U, A extends object, B extends object>(
  one: Fragment<null, Language<T, A>>,
  other: Fragment<null, Language<U, B>>,
): Fragment<null, Language<T | U, A & B>> {
  // TODO unite
  // Use a new start symbol. Adding to either old one would change what its own rules mean by it.
  throw notImplemented("unite");
}

/** With `greedy`, a choice between reading a token and leaving it for later reads it. */
export function close<T>(
  fragment: Fragment<null, Language<T, unknown>>,
  greedy: boolean,
): transforms.Closed<T> {
  const builder = new GrammarBuilder();
  // TODO close
  // Run the fragment, set the draft's start symbol, and call `makeParser` once. A parse sets
  // `builder.words`, calls `runParser`, and unboxes the result.
  throw notImplemented("close");
}
