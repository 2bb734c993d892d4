// A grammar while it is being transformed.
//
// Actions are symbols in the bodies, as in lab 2. A transformation that treats them as it would a
// terminal keeps their order, and so keeps whatever they build. Bodies are shared, so never change
// one: make another.

import { cfg, required, TooLarge } from "@dragonet/language";

export type Scheme = cfg.Grammar<cfg.SchemeSymbol>;
export type Body = cfg.SchemeSymbol[];

/** Several transformations can make a grammar exponentially larger. */
const MAX_SYMBOLS = 1_000_000;

export class Draft {
  start: string;
  /** A name that is like the one asked for, and not in use. */
  readonly fresh: (wanted: string) => string;
  /** The nonterminals known to push exactly one value, and to touch nothing under it. */
  readonly valued: Set<string>;
  /** Called after each step of a transformation, with what it did. The workbench listens. */
  note: (text: string) => void = () => {};
  private readonly rules: Map<string, Body[]>;
  private written = 0;

  /** `buildsTrees` promises that every nonterminal is `valued`, and that terminals push nothing. */
  constructor(scheme: Scheme, buildsTrees: boolean) {
    this.start = scheme.start;
    this.rules = cfg.rulesOf(scheme);
    this.fresh = cfg.freshNames(scheme.nonterminals);
    this.valued = new Set(buildsTrees ? scheme.nonterminals : []);
  }

  names(): string[] {
    return [...this.rules.keys()];
  }

  bodies(name: string): Body[] {
    return required(this.rules.get(name), `rule for ${name}`);
  }

  /** Makes or replaces a rule. */
  set(name: string, bodies: Iterable<Body>): void {
    const list: Body[] = [];
    for (const body of bodies) {
      this.spend(name, body);
      list.push(body);
    }
    this.rules.set(name, list);
  }

  /** Counts a body towards the limit on size. */
  spend(name: string, body: Body): void {
    this.written += body.length + 1;
    if (this.written <= MAX_SYMBOLS) return;
    throw new TooLarge(`transforming ${name} takes the grammar past ${MAX_SYMBOLS} symbols`);
  }

  remove(name: string): void {
    this.rules.delete(name);
  }

  scheme(): Scheme {
    const productions = [...this.rules].flatMap(([head, all]) =>
      all.map((body) => ({ head, body })),
    );
    return { start: this.start, nonterminals: this.names(), productions };
  }
}

export function nonterminal(name: string): cfg.SchemeSymbol {
  return { kind: "nonterminal", name };
}

export function terminal(name: string): cfg.SchemeSymbol {
  return { kind: "terminal", name };
}

export function action(name: string): cfg.SchemeSymbol {
  return { kind: "action", name };
}

export function isAction({ kind }: cfg.SchemeSymbol): boolean {
  return kind === "action";
}

/** The symbol's name if it is a nonterminal. A terminal or an action may have the same name. */
export function callee(symbol: cfg.SchemeSymbol | undefined): string | null {
  return symbol?.kind === "nonterminal" ? symbol.name : null;
}

/** The same for equal symbols, and different for others. */
export function keyOf(symbol: cfg.SchemeSymbol): string {
  return `${symbol.kind} ${symbol.name}`;
}

/** The nonterminals that one or more steps lead to from `name`, nearest first. */
export function reach(name: string, steps: (from: string) => (string | null)[]): Set<string> {
  const found = new Set<string>();
  const visit = (from: string): void => {
    for (const to of steps(from)) if (to !== null) found.add(to);
  };
  visit(name);
  for (const from of found) visit(from);
  return found;
}
