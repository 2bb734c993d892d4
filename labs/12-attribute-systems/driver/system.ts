// Builds real aspects and terms from a case.

import { type ag, ags } from "@dragonet/language";
import type { OccurrenceSpec, RuleSpec, TreeSpec } from "../../05-attributes/driver/spec.ts";
import { evaluateTerm, formatValue } from "../../05-attributes/driver/terms.ts";
import type { AspectSpec, AttributeSpec, DefinitionSpec, SystemSpec } from "./spec.ts";

type Declared = ags.Attribute<ag.Value, AttributeSpec["kind"]>;

const FIELD = "datum";

export class System {
  readonly whole: ags.Aspect;
  readonly attributes = new Map<string, Declared>();
  readonly traversals = new Map<string, ags.Traversal<string[]>>();
  private readonly productions = new Map<string, ags.Production>();

  constructor(spec: SystemSpec) {
    for (const each of spec.attributes) this.attributes.set(each.name, attributeOf(each));
    for (const { name, order, direction } of spec.traversals) {
      this.traversals.set(name, ags.traversal(name, order, direction));
    }
    for (const { name, symbol, children, field } of spec.productions) {
      const parts = children.map((child) => [
        child.name,
        child.isComputed ? ags.computed(child.symbol) : child.symbol,
      ]);
      const type = field === null ? ags.field() : named(this.attributes, field, "attribute");
      const all = Object.fromEntries([...parts, [FIELD, type]]);
      this.productions.set(name, new ags.Production(name, symbol, all));
    }
    const aspects = new Map<string, ags.Aspect>();
    for (const each of spec.aspects) aspects.set(each.name, this.aspect(each, aspects));
    const included = new Set(spec.aspects.flatMap(({ includes }) => includes));
    this.whole = ags.merge(
      "all",
      ...[...aspects.values()].filter(({ name }) => !included.has(name)),
    );
  }

  /** In a rule, a name with a dot stands for one of `values`, as a subtree or as a datum. */
  term(spec: TreeSpec, values = new Map<string, unknown>(), hole?: ags.Term): ags.Term {
    if (spec.kind === "repeat") {
      let term = this.term(spec.core, values, hole);
      for (let count = 0; count < spec.times; count++) term = this.term(spec.layer, values, term);
      return term;
    }
    if (spec.kind === "hole") return hole ?? fail("_ is outside any repeat");
    const value = values.get(spec.production);
    if (value instanceof ags.Term) return value;
    const production = named(this.productions, spec.production, "production");
    const children = spec.children.map((child) => this.term(child, values, hole));
    const wanted = production.children.filter(({ isComputed }) => !isComputed);
    if (wanted.map(({ symbol }) => symbol).join() !== children.map(symbolOf).join()) {
      const symbols = wanted.map(({ symbol }) => symbol).join(", ") || "nothing";
      fail(`${production.name} takes ${symbols}`);
    }
    return new ags.Term(production, children, [values.get(String(spec.data)) ?? spec.data]);
  }

  private aspect(spec: AspectSpec, earlier: Map<string, ags.Aspect>): ags.Aspect {
    const signature = new Map<string, Record<string, Declared>>();
    for (const [name, symbol] of spec.declares) {
      const attribute = named(this.attributes, name, "attribute");
      signature.set(symbol, { ...signature.get(symbol), [name]: attribute });
    }
    const sections = spec.sections.map(({ production: name, definitions }) => {
      const production = named(this.productions, name, "production");
      return { production, definitions: definitions.map((each) => this.define(production, each)) };
    });
    const parts = spec.includes.map((name) => named(earlier, name, "earlier aspect"));
    return { name: spec.name, signature: Object.fromEntries(signature), sections, parts };
  }

  private define(production: ags.Production, spec: DefinitionSpec): ags.Definition {
    switch (spec.kind) {
      case "rule":
      case "override": {
        const target = this.handle(spec.rule.target).written;
        return { kind: spec.kind, target, ...this.expression(production, spec.rule) };
      }
      case "augment":
      case "around-in":
      case "around-out": {
        const { read, written } = this.handle(spec.rule.target);
        const target = spec.kind === "around-out" ? read : written;
        return { kind: spec.kind, target, ...this.expression(production, spec.rule, true) };
      }
      case "unique": {
        const counter = named(this.attributes, spec.counter, "attribute");
        return { kind: "unique", target: this.handle(spec.local).written, counter };
      }
      case "macro": {
        const pattern = this.pattern(production, spec.pattern, production.symbol);
        return pattern instanceof ags.Pattern
          ? { kind: "macro", pattern }
          : fail(`the meaning of ${production.name} must start with a production`);
      }
      case "build":
        return this.builder(production, spec);
      case "action": {
        const { reads, compute } = this.expression(production, spec.rule);
        const run = (sink: string[], ...inputs: unknown[]): void => {
          sink.push(describeValue(compute(...inputs)));
        };
        const traversal = named(this.traversals, spec.traversal, "traversal");
        return { kind: "action", traversal, reads, run };
      }
    }
  }

  /** `left.value` is a child's. A bare name is the node's own attribute, or else a local. */
  private handle({ child, attribute: name }: OccurrenceSpec): ags.Handle<ag.Value> {
    const attribute = this.attributes.get(name);
    if (child === "loc" || (child === null && !attribute)) {
      return new ags.Handle(ags.local(attribute ?? name).read);
    }
    return ags.handleOf(named(this.attributes, name, "attribute"), child === "lhs" ? null : child);
  }

  private expression(
    production: ags.Production,
    { reads, term }: RuleSpec,
    wraps = false,
  ): Pick<ags.Equation, "reads" | "compute"> {
    const isWrapped = ({ child, attribute }: OccurrenceSpec): boolean =>
      wraps && child === null && attribute === "it";
    const others = reads.filter((read) => !isWrapped(read));
    const positions = reads.map((read) => others.indexOf(read) + Number(wraps));
    const places = others.map((read) => this.handle(read).read);
    const hasData = JSON.stringify(term).includes('"kind":"data"');
    const compute = (...inputs: ag.Value[]): ag.Value => {
      const values = positions.map((position) => inputs[position]);
      if (term.kind === "input") return values[term.index] ?? null;
      const data = hasData ? inputs.at(-1) : 0;
      return evaluateTerm(term, values, typeof data === "number" ? data : String(data));
    };
    return { reads: hasData ? [...places, datumOf(production)] : places, compute };
  }

  private builder(
    production: ags.Production,
    { target, tree, choice }: Extract<DefinitionSpec, { kind: "build" }>,
  ): ags.Equation {
    const names = [tree, choice?.otherwise ?? tree].flatMap(dottedNames).concat(choice?.test ?? []);
    const reads = names.map((name) => {
      const [child = "", attribute = ""] = name.split(".");
      return this.handle({ child, attribute }).read;
    });
    const compute = (...inputs: unknown[]): ags.Term => {
      const values = new Map(names.map((name, index) => [name, inputs[index]]));
      return this.term(choice && values.get(choice.test) === 0 ? choice.otherwise : tree, values);
    };
    const isChild = production.children.some(({ name }) => name === target.attribute);
    const place = isChild ? ags.treePlace(target.attribute) : this.handle(target).written;
    return { kind: "rule", target: place, reads, compute };
  }

  private pattern(
    macro: ags.Production,
    spec: TreeSpec,
    symbol: string,
  ): ags.Pattern | ags.ChildNode<string> {
    if (spec.kind !== "node") return fail("a macro's pattern cannot repeat");
    const fitting = <T extends { symbol: string }>(part: T): T =>
      part.symbol === symbol
        ? part
        : fail(`the pattern of ${macro.name} needs ${symbol}, which ${spec.production} is not`);
    const child = macro.children.find(({ name }) => name === spec.production);
    if (child) return { [ags.NODE]: fitting(child) };
    const production = fitting(named(this.productions, spec.production, "production"));
    const datum = spec.data === "$" ? new ags.Handle(datumOf(macro)) : spec.data;
    const parts = new Map<string, unknown>([[FIELD, datum]]);
    const written = production.children.filter(({ isComputed }) => !isComputed);
    for (const [index, { name, symbol }] of written.entries()) {
      const part = spec.children[index] ?? fail(`${production.name} needs its child ${name}`);
      parts.set(name, this.pattern(macro, part, symbol));
    }
    return new ags.Pattern(production, parts);
  }
}

function attributeOf({ name, kind, copy, use }: AttributeSpec): Declared {
  if (!use) return new ags.Attribute(name, kind, { copy });
  const combine = (left: ag.Value, right: ag.Value): ag.Value =>
    evaluateTerm(use.combine, [left, right], 0);
  return new ags.Attribute(name, kind, { use: { combine, unit: use.unit } });
}

function datumOf({ fields }: ags.Production): ags.Place {
  return ags.fieldPlace(FIELD, fields[0]?.attribute ?? ags.field());
}

function dottedNames(spec: TreeSpec): string[] {
  if (spec.kind !== "node") return [];
  const own = [spec.production, String(spec.data)].filter((name) =>
    /^[A-Za-z]\w*\.\w+$/.test(name),
  );
  return [...own, ...spec.children.flatMap(dottedNames)];
}

function symbolOf({ production }: ags.Term): string {
  return production.symbol;
}

function named<T>(things: Map<string, T>, name: string, what: string): T {
  return things.get(name) ?? fail(`there is no ${what} called ${name}`);
}

function fail(message: string): never {
  throw new Error(message);
}

/** A term is shown as a case writes it. */
export function describeValue(value: unknown): string {
  if (!(value instanceof ags.Term)) return formatValue(value);
  const datum = value.fields[0] === 0 ? "" : `[${value.fields.map(describeValue).join(", ")}]`;
  const children = value.children.map(describeValue).join(", ");
  return `${value.production.name}${datum}${children && `(${children})`}`;
}
