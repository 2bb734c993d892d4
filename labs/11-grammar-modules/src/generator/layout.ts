// What tree each rule builds. This names the nodes and their fields, works out their types, and
// writes the syntax as BNF in which every body ends with the action that makes its value.

import { cfg, type ebnf, type frontEnd, GrammarError, type Span } from "@dragonet/language";
import { append } from "../../../02-parser/src/ll1/sets.ts";
import type { Action, Goal, Shape, TreeTables } from "../runtime/tables.ts";
import { expandBracket, type Production } from "./brackets.ts";

export interface Layout {
  start: string;
  productions: Production[];
  /** Without their quotes. */
  literals: string[];
  tree: TreeTables;
}

/** An item of an alternative. A literal has no field. */
interface Part {
  goal: Goal;
  field: string | null;
  shapes: Shape[];
}

export function quote(literal: string): string {
  return cfg.showBody([{ kind: "terminal", name: literal }]);
}

/** The alternatives of each name, from all its rules. */
export function alternativesByName({ rules }: ebnf.File): Map<string, ebnf.Alternative[]> {
  const found = new Map<string, ebnf.Alternative[]>();
  for (const { name, alternatives } of rules) {
    for (const alternative of alternatives) append(found, name, alternative);
  }
  return found;
}

/** Only the rules that the start reaches without going through a token are syntax. */
export function layOut(description: frontEnd.Description): Layout {
  return new Designer(description).run();
}

class Designer {
  private readonly rules: Map<string, ebnf.Alternative[]>;
  private readonly tokens: Set<string>;
  private readonly wanted = new Set<string>();
  private readonly literals = new Set<string>();
  private readonly labels = new Set<string>();
  private readonly productions: Production[] = [];
  private readonly tree: TreeTables;
  private readonly freshKind: (wanted: string) => string;
  private brackets = 0;

  constructor(description: frontEnd.Description) {
    this.rules = alternativesByName(description);
    this.tokens = new Set(description.tokens.map(({ name }) => name));
    const nodes = description.tokens.map(tokenNode);
    this.tree = { start: description.rules[0].name, rules: [], nodes };
    const labels = [...this.rules.values()].flat().flatMap(labelsIn);
    this.freshKind = cfg.freshNames([...this.tokens, ...labels]);
  }

  run(): Layout {
    const { tree, productions } = this;
    for (const head of this.wanted.add(tree.start)) {
      const made = (this.rules.get(head) ?? []).map((one) => this.alternative(head, one, false));
      for (const { body, span } of made) productions.push({ head, body, span });
      tree.rules.push({ name: head, shapes: made.flatMap(({ shapes }) => shapes) });
    }
    return { start: tree.start, productions, literals: [...this.literals], tree };
  }

  private alternative(
    rule: string,
    { items, span }: ebnf.Alternative,
    bracketed: boolean,
  ): Omit<Part, "goal"> & { body: Goal[]; span: Span } {
    const label = this.labelOf(items);
    const parts = this.parts(rule, items);
    const kept = parts.filter(({ field }) => field !== null);
    const [first] = kept;
    const count = parts.length;
    const result = (action: Action, shapes: Shape[]): ReturnType<Designer["alternative"]> => {
      const body = [...parts.map(({ goal }) => goal), action];
      return { body, span, shapes, field: label ?? first?.field ?? null };
    };

    const bare = items.length === 1 && items[0]?.kind === "nonterminal";
    if (!label && first && kept.length === 1 && (bracketed || bare)) {
      return result({ kind: "pick", count, index: parts.indexOf(first) }, first.shapes);
    }
    if (!label && !first && bracketed) {
      const value = items.map((item) => ("name" in item ? item.name : "")).join(" ");
      return result({ kind: "constant", count, value }, [{ kind: "text", name: value }]);
    }
    const name = label ?? this.freshKind(bracketed ? `${rule}Part` : rule);
    const freshField = cfg.freshNames(["kind", "span", "__proto__"]);
    const fields = parts.map(({ field }) => (field === null ? null : freshField(field)));
    const typed = parts.flatMap(({ shapes }, index) => {
      const field = fields[index];
      return field ? { name: field, shapes } : [];
    });
    this.tree.nodes.push({ name, fields: typed });
    return result({ kind: "node", name, fields }, [{ kind: "node", name }]);
  }

  private labelOf(items: ebnf.Item[]): string | null {
    const label = items.find(({ kind }) => kind === "action");
    if (label?.kind !== "action") return null;
    const { name, span } = label;
    if (label !== items.at(-1)) throw new GrammarError("a label must end its alternative", span);
    if (this.labels.has(name) || this.tokens.has(name)) {
      throw new GrammarError(`${name} is already a kind of node`, span);
    }
    this.labels.add(name);
    return name;
  }

  private parts(rule: string, items: ebnf.Item[]): Part[] {
    const parts: Part[] = [];
    items.forEach((item, index) => {
      if ("alternatives" in item) {
        const leader = continuesList(items[index - 1], item) ? parts.pop() : undefined;
        parts.push(this.bracket(rule, item, leader?.goal ?? null));
      } else if (item.kind === "terminal") {
        this.literals.add(item.name);
        parts.push({ goal: { kind: "terminal", name: quote(item.name) }, field: null, shapes: [] });
      } else if (item.kind === "nonterminal") parts.push(this.named(item.name, item.span));
    });
    return parts;
  }

  private named(name: string, span: Span): Part {
    if (this.tokens.has(name)) {
      return { goal: { kind: "terminal", name }, field: name, shapes: [{ kind: "node", name }] };
    }
    if (!this.rules.has(name)) {
      throw new GrammarError(`${name} has no rule; a terminal needs quotes`, span);
    }
    this.wanted.add(name);
    return { goal: { kind: "nonterminal", name }, field: name, shapes: [{ kind: "rule", name }] };
  }

  private bracket(rule: string, bracket: ebnf.Bracket, leader: Goal | null): Part {
    const { kind, span } = bracket;
    if (bracket.characters) {
      throw new GrammarError(
        `a set of characters belongs in a %token, and ${rule} is syntax`,
        span,
      );
    }
    const name = `${rule}/${++this.brackets}`;
    const alternatives = bracket.alternatives.map((one) => this.alternative(rule, one, true));
    for (const production of expandBracket({ kind, name, alternatives, leader, span })) {
      this.productions.push(production);
    }
    const items = alternatives.flatMap(({ shapes }) => shapes);
    const shapes: Record<typeof kind, Shape[]> = {
      group: items,
      option: [...items, { kind: "null" }],
      repetition: [{ kind: "list", items }],
    };
    const field = alternatives.find((one) => one.field !== null)?.field ?? "word";
    return { goal: { kind: "nonterminal", name }, field, shapes: shapes[kind] };
  }
}

/** Whether the two are like `X { ',' X }`, which makes one list. */
function continuesList(before: ebnf.Item | undefined, bracket: ebnf.Bracket): boolean {
  if (before?.kind !== "nonterminal" || bracket.kind !== "repetition") return false;
  return bracket.alternatives.every(({ items }) => {
    const [only, other] = items.filter(({ kind }) => kind !== "terminal");
    return !other && only?.kind === "nonterminal" && only.name === before.name;
  });
}

function labelsIn({ items }: ebnf.Alternative): string[] {
  return items.flatMap((item) => {
    if ("alternatives" in item) return item.alternatives.flatMap(labelsIn);
    return item.kind === "action" ? item.name : [];
  });
}

function tokenNode({ name, conversions }: frontEnd.TokenDefinition): TreeTables["nodes"][number] {
  const numeric = conversions.some(({ kind }) => ["integer", "real", "based"].includes(kind));
  return {
    name,
    fields: [
      { name: "text", shapes: [{ kind: "string" }] },
      { name: "value", shapes: [{ kind: numeric ? "number" : "string" }] },
    ],
  };
}
