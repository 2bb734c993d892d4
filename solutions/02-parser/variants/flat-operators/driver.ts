// A driver whose parse stack is a linked list, so that the stack after the last match can be kept.
//
// An error goes back to that stack. Recovery then tries each stop against each of its tails, and
// resumes only where the token after the stop fits as well.

import { cfg, required } from "@dragonet/language";
import { Analysis } from "./analysis.ts";

type Stack = { top: cfg.SchemeSymbol; below: Stack } | null;

function pushed(body: cfg.SchemeSymbol[], stack: Stack): Stack {
  return body.reduceRight((below: Stack, top) => ({ top, below }), stack);
}

export class Machine {
  private readonly analysis: Analysis;
  private readonly moves = new Map<string, cfg.SchemeSymbol[]>();

  constructor(private readonly scheme: cfg.Scheme) {
    this.analysis = new Analysis(cfg.withoutActions(scheme));
    const greedy = scheme.greedy.map(({ nonterminal, terminal }) => `${nonterminal} ${terminal}`);
    for (const { nonterminal, terminal, productions } of this.analysis.cells()) {
      const key = `${nonterminal} ${terminal}`;
      const bodies = productions.map((index) => required(scheme.productions[index], "rule").body);
      const [body, rival] = greedy.includes(key)
        ? bodies.filter((symbols) => this.expected(pushed(symbols, null)).includes(terminal))
        : bodies;
      if (!body || rival) throw new Error(`there is a conflict at ${key}`);
      this.moves.set(key, body);
    }
  }

  run<Value>(translator: cfg.Translator<Value>): cfg.Translation<Value> {
    const result: cfg.Translation<Value> = { attributes: [], errors: [] };
    const start: cfg.SchemeSymbol = { kind: "nonterminal", name: this.scheme.start };
    let stack = pushed([start, { kind: "terminal", name: cfg.END }], null);
    let position = 0;
    const perform = (action: string): void => {
      if (result.errors.length === 0) translator.perform(action, result.attributes, position - 1);
    };
    while (stack && result.errors.length < cfg.MAX_ERRORS) {
      const next = this.match(stack, () => translator.terminalAt(position), perform);
      if (next === undefined) {
        result.errors.push({ position, expected: this.expected(stack).reverse() });
        [stack, position] = this.recover(stack, translator, position);
      } else [stack, position] = [next, position + 1];
    }
    return result;
  }

  /** The stack after the next token has been matched, or undefined if it cannot be. */
  private match(
    from: Stack,
    lookahead: () => string,
    perform?: (action: string) => void,
  ): Stack | undefined {
    for (let stack = from; stack; ) {
      const { top, below } = stack;
      if (top.kind === "terminal") return top.name === lookahead() ? below : undefined;
      if (top.kind === "action") perform?.(top.name);
      const body = top.kind === "action" ? [] : this.moves.get(`${top.name} ${lookahead()}`);
      if (!body) break;
      stack = pushed(body, below);
    }
    return undefined;
  }

  private expected(from: Stack): string[] {
    const symbols: cfg.GrammarSymbol[] = [];
    for (let stack = from; stack; stack = stack.below) {
      if (stack.top.kind !== "action") symbols.push(stack.top);
      if (!this.analysis.vanishes([stack.top])) break;
    }
    return [...new Set(this.analysis.beginnings(symbols))];
  }

  private recover<Value>(
    from: Stack,
    translator: cfg.Translator<Value>,
    position: number,
  ): [Stack, number] {
    for (const stop of translator.stops(position)) {
      for (let stack = from; stack; stack = stack.below) {
        const next = this.match(stack, () => translator.terminalAt(stop));
        if (next === undefined) continue;
        const goesOn =
          !next || this.match(next, () => translator.terminalAt(stop + 1)) !== undefined;
        if (goesOn) return [stack, stop];
      }
    }
    return [null, position];
  }
}
