// The TypeScript that is particular to one language: its types, its tables, and a typed front for
// the runtime.

import { cfg, required } from "@dragonet/language";
import type { Shape, Tables, TreeTables } from "../src/runtime/tables.ts";

const INDEX = `import type * as ast from "./ast.ts";
import * as parser from "./runtime/parser.ts";
import * as scanner from "./runtime/scanner.ts";
import * as trees from "./runtime/trees.ts";
import { tables } from "./tables.ts";

export type * as ast from "./ast.ts";
export type { Problem, Span, Token } from "./runtime/tables.ts";

/** A function for any of the kinds of node. */
export type Visitor = { [Kind in keyof ast.Nodes]?: (node: ast.Nodes[Kind]) => unknown };

export function scan(text: string): scanner.Scanned {
  return scanner.scan(tables.scanner, text);
}

// The runtime builds and checks nodes by the tables that the types were made from, so the casts hold.

export function parse(text: string): parser.Parsed<ast.Root> {
  return parser.parse(tables, text) as parser.Parsed<ast.Root>;
}

/** In the order of the text. If a function of \`enter\` returns false, the children are passed over. */
export function walk(root: ast.Node, enter: Visitor, leave: Visitor = {}): void {
  const using = (visitor: Visitor) => (node: unknown) =>
    visit(visitor, (node as ast.Node).kind, node as ast.Node);
  trees.walk(root, using(enter), using(leave));
}

export function write(root: ast.Root): string {
  return trees.write(root);
}

/** Throws, naming the line, unless the text is a tree of this language. */
export function read(text: string): ast.Root {
  return trees.read(tables.tree, text) as ast.Root;
}

function visit<Kind extends keyof ast.Nodes>(visitor: Visitor, kind: Kind, node: ast.Nodes[Kind]): unknown {
  return Object.hasOwn(visitor, kind) ? visitor[kind]?.(node) : true;
}
`;

/** The text of each file, by name. They need the files of `src/runtime/` in a folder beside them. */
export function emitFiles(tables: Tables): Map<string, string> {
  const data = `export const tables: Tables = ${emitData(tables, 0)};`;
  return new Map([
    ["index.ts", INDEX],
    ["ast.ts", emitTypes(tables.tree)],
    ["tables.ts", `import type { Tables } from "./runtime/tables.ts";\n\n${data}\n`],
  ]);
}

/** One line for each row of a table. */
function emitData(data: unknown, depth: number): string {
  if (depth === 3 || typeof data !== "object" || data === null) return JSON.stringify(data);
  const indent = "  ".repeat(depth);
  const isList = Array.isArray(data);
  const lines = Object.entries(data).map(
    ([key, item]) => `${indent}  ${isList ? "" : `${key}: `}${emitData(item, depth + 1)},\n`,
  );
  return `${isList ? "[" : "{"}\n${lines.join("")}${indent}${isList ? "]" : "}"}`;
}

export function emitTypes({ start, rules, nodes }: TreeTables): string {
  const fresh = cfg.freshNames(["Span", "Root", "Node", "Nodes"]);
  const typeName = (name: string): string => fresh(name.charAt(0).toUpperCase() + name.slice(1));
  const names = {
    rule: new Map(rules.map(({ name }) => [name, typeName(name)])),
    node: new Map(nodes.map(({ name }) => [name, typeName(`${name}Node`)])),
  };
  const union = (shapes: Shape[]): string[] => [...new Set(shapes.map(typeOf))];
  const typeOf = (shape: Shape): string => {
    switch (shape.kind) {
      case "rule":
      case "node":
        return required(names[shape.kind].get(shape.name), `type of ${shape.name}`);
      case "text":
        return JSON.stringify(shape.name);
      case "list": {
        const items = union(shape.items);
        return items.length === 1 ? `${items[0]}[]` : `(${items.join(" | ")})[]`;
      }
      case "null":
      case "string":
      case "number":
        return shape.kind;
    }
  };

  const aliases = rules.map(
    ({ name, shapes }) => `export type ${names.rule.get(name)} = ${union(shapes).join(" | ")};`,
  );
  const records = nodes.map(({ name, fields }) => {
    const own = fields.map(({ name, shapes }) => `  ${name}: ${union(shapes).join(" | ")};\n`);
    const common = `  kind: ${JSON.stringify(name)};\n  span: Span;\n`;
    return `export type ${names.node.get(name)} = {\n${common}${own.join("")}};`;
  });
  const byKind = nodes.map(({ name }) => `  ${JSON.stringify(name)}: ${names.node.get(name)};\n`);
  return [
    'import type { Span } from "./runtime/tables.ts";',
    `export type Root = ${names.rule.get(start)};\nexport type Node = Nodes[keyof Nodes];`,
    aliases.join("\n"),
    ...records,
    `export interface Nodes {\n${byKind.join("")}}\n`,
  ].join("\n\n");
}
