// From resolved productions to a grammar of lab 5, which checks it and can evaluate it.

import { ag, ags, required } from "@dragonet/language";
import { checkGrammar } from "../../../05-attributes/src/index.ts";
import { attributesOf, type Resolved, type Rule } from "../rules/model.ts";
import type { NodeData, Resolution } from "../rules/resolve.ts";

/** The nonterminal of a computed child. It has the attributes of the real one, and a tree. */
export function computedSymbol(symbol: string): string {
  return `(computed ${symbol})`;
}

export class Lowering {
  readonly grammar: ag.Grammar;
  /** The nonterminals of which some production computes a tree. */
  readonly computed: string[];
  private readonly attributes = new Map<string, ag.Attribute>();
  private readonly productions = new Map<ags.Production, [Resolved, ag.Production<NodeData>]>();

  constructor(readonly resolution: Resolution) {
    const children = resolution.productions.flatMap((each) => each.children);
    this.computed = [...new Set(children.flatMap((each) => (each.isComputed ? each.symbol : [])))];
    this.declareAttributes();
    this.declareLocals();
    const rules = resolution.productions.flatMap((resolved) => {
      const { name, symbol } = resolved.production;
      const parts = resolved.children.map(
        (each) => [each.name, each.isComputed ? computedSymbol(each.symbol) : each.symbol] as const,
      );
      const production = new ag.Production<NodeData>(name, symbol, Object.fromEntries(parts));
      this.productions.set(resolved.production, [resolved, production]);
      return resolved.rules.map((rule) => ({
        production,
        target: this.occurrence(rule.target),
        reads: rule.reads.map((read) => this.occurrence(read)),
        compute: withoutData(rule),
      }));
    });
    const productions = [...this.productions.values()].map(([, production]) => production);
    this.grammar = { productions, attributes: [...this.attributes.values()], rules };
  }

  occurrence({ child, name, direction }: ags.Place): ag.Occurrence {
    // An attribute that nobody declared has no owners, so the check reports each use of it.
    return { child, attribute: this.attributes.get(name) ?? new ag.Attribute(name, direction, []) };
  }

  production(production: ags.Production): [Resolved, ag.Production<NodeData>] {
    const known = this.productions.get(production);
    if (known) return known;
    throw new Error(`no aspect of the grammar has the production ${production.name}`);
  }

  /** Lab 5's errors, with the aspects that they come from. */
  problems(): ags.Problem[] {
    const { productions, declarations } = this.resolution;
    return checkGrammar(this.grammar).flatMap(({ kind, production, child, attribute }) => {
      // A gap inside a macro's pattern is reported for the production that has it.
      if (kind === "missing" && /^@.*#\d+\//.test(attribute)) return [];
      const resolved = required(
        productions.find((each) => each.production.name === production),
        production,
      );
      const isIt = (place: ags.Place): boolean => place.child === child && place.name === attribute;
      const users = resolved.rules.filter(({ target, reads }) => [target, ...reads].some(isIt));
      const { symbol } =
        resolved.children.find(({ name }) => name === child) ?? resolved.production;
      const declared = attributesOf(declarations, symbol).find((each) =>
        each.directions.some((direction) => isIt(each.at(child, direction))),
      );
      const trails =
        kind === "missing"
          ? ((declared && declarations.get(symbol)?.get(declared)) ?? [])
          : users.map(({ trail }) => trail).filter((trail) => trail.length > 0);
      const place = /^[@$]/.test(attribute) ? attribute : `${child ?? "lhs"}.${attribute}`;
      return { kind, production, place, trails };
    });
  }

  private declareAttributes(): void {
    const owners = new Map<ags.Attribute, string[]>();
    for (const [symbol, declared] of this.resolution.declarations) {
      const symbols = this.computed.includes(symbol) ? [symbol, computedSymbol(symbol)] : [symbol];
      for (const each of declared.keys()) owners.set(each, symbols.concat(owners.get(each) ?? []));
    }
    if (this.computed.length > 0) {
      owners.set(ags.treePlace(null).attribute, this.computed.map(computedSymbol));
    }
    for (const [attribute, symbols] of owners) {
      for (const direction of attribute.directions) {
        const lowered = attribute.lower(this, direction, symbols);
        this.attributes.set(lowered.name, lowered);
      }
    }
  }

  /** Locals of one name share an attribute, because each attribute costs a slot at every node. */
  private declareLocals(): void {
    const owners = new Map<string, Set<string>>();
    for (const { production, rules, actions } of this.resolution.productions) {
      const places = [
        ...rules.flatMap(({ target, reads }) => [target, ...reads]),
        ...actions.flatMap(({ reads }) => reads),
      ];
      for (const { name } of places.filter(({ direction }) => direction === "local")) {
        owners.set(name, (owners.get(name) ?? new Set<string>()).add(production.name));
      }
    }
    for (const [name, each] of owners) this.attributes.set(name, ag.local(name, [...each]));
  }
}

/** Lab 5 passes a node's data after the inputs, which would upset a rule such as `Math.max`. */
function withoutData({ origin, reads, compute }: Rule): ag.Rule["compute"] {
  if (origin === "field" || origin === "copy") return compute;
  if (reads.length === 0) return () => compute();
  if (reads.length === 1) return (a) => compute(a);
  if (reads.length === 2) return (a, b) => compute(a, b);
  if (reads.length === 3) return (a, b, c) => compute(a, b, c);
  return (...inputs) => compute(...inputs.slice(0, -1));
}
