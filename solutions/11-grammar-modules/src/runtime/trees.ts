// Walking a tree, writing it as text, and reading it back. None of them recurses from node to node.
//
// The text is a header and then a line of JSON for each node, children first. In a field,
// `{"line":3}` stands for the node on line 3. The last line is the root.

import type { Node, Shape, Span, TreeTables, Value } from "./tables.ts";

const HEADER = "tree, format 1";

export function isNode(value: Value | Span): value is Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

function nodesIn(value: Value | Span): Node[] {
  if (Array.isArray(value)) return value.flatMap(nodesIn);
  return isNode(value) ? [value] : [];
}

/** Visits nodes in the order of the text. If `enter` returns false, the children are passed over. */
export function walk(
  root: Node,
  enter: (node: Node) => unknown,
  leave: (node: Node) => unknown,
): void {
  const work = [{ node: root, entered: false }];
  for (let top = work.pop(); top; top = work.pop()) {
    const { node, entered } = top;
    if (entered) {
      leave(node);
      continue;
    }
    work.push({ node, entered: true });
    if (enter(node) === false) continue;
    const children = Object.values(node).flatMap(nodesIn);
    for (const child of children.reverse()) work.push({ node: child, entered: false });
  }
}

export function write(root: Node): string {
  const lines = [HEADER];
  const written = new Map<unknown, { line: number }>();
  const writeNode = (node: Node): void => {
    const text = JSON.stringify(node, (key, value) => (key && written.get(value)) || value);
    written.set(node, { line: lines.push(text) });
  };
  walk(root, () => true, writeNode);
  return `${lines.join("\n")}\n`;
}

/** Throws, naming the line, unless the text is a tree of this language. */
export function read(tables: TreeTables, text: string): Node {
  const [header, ...lines] = text.trimEnd().split(/\r?\n/);
  if (header !== HEADER) throw new Error(`line 1: expected "${HEADER}"`);
  const reader = new Reader(tables);
  lines.forEach((line, index) => {
    try {
      reader.unused.set(index + 2, reader.node(JSON.parse(line)));
    } catch (error) {
      throw new Error(`line ${index + 2}: ${error instanceof Error ? error.message : error}`);
    }
  });
  const [root, extra] = reader.unused.values();
  if (root && !extra && reader.fits(root, [{ kind: "rule", name: tables.start }])) return root;
  throw new Error(`line ${lines.length + 1}: the lines do not make one ${tables.start}`);
}

function fieldsOf(data: unknown): Map<string, unknown> {
  return new Map(typeof data === "object" && data !== null ? Object.entries(data) : []);
}

class Reader {
  /** The nodes that have no parent yet, by line. */
  readonly unused = new Map<unknown, Node>();
  private readonly rules: Map<string, Shape[]>;
  private readonly kinds: Map<unknown, TreeTables["nodes"][number]>;

  constructor({ rules, nodes }: TreeTables) {
    this.rules = new Map(rules.map(({ name, shapes }) => [name, shapes]));
    this.kinds = new Map(nodes.map((node) => [node.name, node]));
  }

  node(data: unknown): Node {
    const fields = fieldsOf(data);
    const kind = this.kinds.get(fields.get("kind"));
    if (!kind) throw new Error("the language has no such kind of node");
    const span = fieldsOf(fields.get("span"));
    const [start, end] = [span.get("start"), span.get("end")];
    if (typeof start !== "number" || typeof end !== "number") throw new Error("there is no span");
    const node: Node = { kind: kind.name, span: { start, end } };
    for (const { name, shapes } of kind.fields) {
      const value = fields.has(name) ? this.value(fields.get(name)) : undefined;
      if (value === undefined || !this.fits(value, shapes)) {
        throw new Error(`the field ${name} of ${kind.name} is missing, or has the wrong type`);
      }
      node[name] = value;
    }
    return node;
  }

  fits(value: Value, shapes: Shape[]): boolean {
    return shapes.some((shape) => {
      switch (shape.kind) {
        case "node":
          return isNode(value) && value.kind === shape.name;
        case "rule":
          return this.fits(value, this.rules.get(shape.name) ?? []);
        case "text":
          return value === shape.name;
        case "list":
          return Array.isArray(value) && value.every((item) => this.fits(item, shape.items));
        default:
          return (value === null ? "null" : typeof value) === shape.kind;
      }
    });
  }

  private value(data: unknown): Value {
    if (data === null || typeof data === "string" || typeof data === "number") return data;
    if (Array.isArray(data)) return data.map((item) => this.value(item));
    const line = fieldsOf(data).get("line");
    const node = this.unused.get(line);
    if (!node) throw new Error("a child is not on an earlier line, or already has a parent");
    this.unused.delete(line);
    return node;
  }
}
