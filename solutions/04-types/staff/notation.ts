// Reads the declarations of a `.types` case into a type graph.
//
//   program = { ("type" | "var") declaration { ";" declaration } [";"] }
//   declaration = name "=" type | names ":" type
//   type = product ["->" type]          product = simple { "*" simple }
//   simple = name | "^" simple | "(" type ")" | "array" "[" n ".." n "]" "of" simple
//          | "record" { names ":" type [";"] } "end"

import type { typeGraph } from "@dragonet/language";

const BASIC_TYPES = ["integer", "real", "char", "boolean"];
const KEYWORDS = ["type", "var", "array", "of", "record", "end"];

export function parseTypeGraph(text: string): typeGraph.Graph {
  return new Reader(text).program();
}

class Reader {
  private readonly tokens: string[];
  private next = 0;
  private readonly nodes: typeGraph.Node[] = [];
  private readonly variables: typeGraph.Variable[] = [];
  private readonly named = new Map<string, typeGraph.NodeId>();
  private readonly definitions = new Map<string, typeGraph.NodeId>();

  constructor(text: string) {
    this.tokens = text.replace(/\/\/.*/g, "").match(/->|\.\.|-?\d+|\w+|\S/g) ?? [];
  }

  program(): typeGraph.Graph {
    let inTypes = false;
    while (this.next < this.tokens.length) {
      if (this.accept("type")) inTypes = true;
      else if (this.accept("var")) inTypes = false;
      if (inTypes) this.definition();
      else for (const variable of this.typedNames()) this.addVariable(variable);
      if (this.next < this.tokens.length) this.expect(";");
    }
    for (const node of this.nodes) {
      if (node.kind === "name") node.definition = this.definitionOf(node.name);
    }
    return { nodes: this.nodes, variables: this.variables };
  }

  private definition(): void {
    const name = this.name();
    if (this.definitions.has(name) || BASIC_TYPES.includes(name)) {
      throw new Error(`the type ${name} is defined twice`);
    }
    this.expect("=");
    this.definitions.set(name, this.type());
  }

  /** Also makes sure that following names from this one comes to an end. */
  private definitionOf(name: string, seen: string[] = []): typeGraph.NodeId {
    if (seen.includes(name)) throw new Error(`the type ${name} is only another name for itself`);
    const id = this.definitions.get(name);
    if (id === undefined) throw new Error(`the type ${name} is not defined`);
    const node = this.nodes[id];
    if (node?.kind === "name") this.definitionOf(node.name, [...seen, name]);
    return id;
  }

  private addVariable(variable: typeGraph.Variable): void {
    if (this.variables.some(({ name }) => name === variable.name)) {
      throw new Error(`the variable ${variable.name} is declared twice`);
    }
    this.variables.push(variable);
  }

  private typedNames(): typeGraph.Variable[] {
    const names = [this.name()];
    while (this.accept(",")) names.push(this.name());
    this.expect(":");
    const type = this.type();
    return names.map((name) => ({ name, type }));
  }

  private type(): typeGraph.NodeId {
    const first = this.simple();
    const parts = [first];
    while (this.accept("*")) parts.push(this.simple());
    const from = parts.length === 1 ? first : this.add({ kind: "product", parts });
    return this.accept("->") ? this.add({ kind: "function", from, to: this.type() }) : from;
  }

  private simple(): typeGraph.NodeId {
    if (this.accept("^")) return this.add({ kind: "pointer", to: this.simple() });
    if (this.accept("array")) return this.array();
    if (this.accept("record")) return this.record();
    if (!this.accept("(")) return this.leaf(this.name());
    const inner = this.type();
    this.expect(")");
    return inner;
  }

  private array(): typeGraph.NodeId {
    this.expect("[");
    const low = Number(this.take(/^-?\d+$/, "a bound"));
    this.expect("..");
    const high = Number(this.take(/^-?\d+$/, "a bound"));
    this.expect("]");
    this.expect("of");
    return this.add({ kind: "array", low, high, element: this.simple() });
  }

  private record(): typeGraph.NodeId {
    const fields: typeGraph.Variable[] = [];
    while (!this.accept("end")) {
      for (const field of this.typedNames()) fields.push(field);
      this.accept(";");
    }
    return this.add({ kind: "record", fields });
  }

  /** A name may be used before it is defined, so `program` fills its definition in. */
  private leaf(name: string): typeGraph.NodeId {
    const node: typeGraph.Node = BASIC_TYPES.includes(name)
      ? { kind: "basic", name }
      : { kind: "name", name, definition: -1 };
    const id = this.named.get(name) ?? this.add(node);
    this.named.set(name, id);
    return id;
  }

  private add(node: typeGraph.Node): typeGraph.NodeId {
    return this.nodes.push(node) - 1;
  }

  private name(): string {
    const name = this.take(/^[A-Za-z]/, "a name");
    if (KEYWORDS.includes(name)) throw new Error(`expected a name, but found "${name}"`);
    return name;
  }

  private take(pattern: RegExp, what: string): string {
    const token = this.tokens[this.next] ?? "";
    if (!pattern.test(token)) throw this.unexpected(what);
    this.next++;
    return token;
  }

  private accept(token: string): boolean {
    if (this.tokens[this.next] !== token) return false;
    this.next++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`"${token}"`);
  }

  private unexpected(what: string): Error {
    const token = this.tokens[this.next];
    return new Error(`expected ${what}, but found ${token ? `"${token}"` : "the end"}`);
  }
}
