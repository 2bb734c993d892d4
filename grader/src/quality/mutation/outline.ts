// What the syntax of a reference's file says about a place in it: which declaration holds it, and
// whether it is only the wording of a message.

import { parse } from "@babel/parser";
import { type CallExpression, type NewExpression, type Node, traverse } from "@babel/types";
import type { Sources } from "@dragonet/harness/run";

export interface Range {
  start: number;
  end: number;
}

/** A top-level declaration, or a member of a class. */
export interface Scope extends Range {
  name: string;
}

export interface Outline {
  /** A member comes after its class. */
  scopes: Scope[];
  /** Where each string starts that can only become part of a message. */
  wording: Set<number>;
}

/** Which argument is the message, for functions that a reference does not declare. */
const KNOWN_MESSAGES = new Map([
  ["Error", 0],
  ["RangeError", 0],
  ["notImplemented", 0],
  ["required", 1],
]);

export function outlines(sources: Sources): Map<string, Outline> {
  const trees = [...sources]
    .filter(([file]) => !file.endsWith(".json"))
    .map(([file, text]) => ({
      file,
      tree: parse(text, { sourceType: "module", plugins: ["typescript"] }).program,
    }));
  const messages = messageParameters(trees.map(({ tree }) => tree));
  return new Map(
    trees.map(({ file, tree }) => [
      file,
      { scopes: tree.body.flatMap(scopesOf), wording: wordingOf(tree, messages) },
    ]),
  );
}

function scopesOf(node: Node): Scope[] {
  const named = (name: Node | null | undefined): Scope[] => [
    { name: nameOf(name) ?? "module", start: node.start ?? 0, end: node.end ?? 0 },
  ];
  switch (node.type) {
    case "ExportNamedDeclaration":
      return node.declaration ? scopesOf(node.declaration) : [];
    case "VariableDeclaration":
      return named(node.declarations[0]?.id);
    case "FunctionDeclaration":
      return named(node.id);
    case "ClassDeclaration":
      return [...named(node.id), ...node.body.body.flatMap(scopesOf)];
    case "ClassMethod":
    case "ClassProperty":
      return named(node.key);
    default:
      return named(null);
  }
}

function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "MemberExpression" && !node.computed) return nameOf(node.property);
  return node?.type === "Identifier" ? node.name : undefined;
}

/** Where each function takes `message`. It is -1 unless all functions of that name agree. */
function messageParameters(trees: Node[]): Map<string, number> {
  const places = new Map(KNOWN_MESSAGES);
  const declare = (id: Node | null | undefined, parameters: Node[]): void => {
    const name = nameOf(id) ?? "";
    const place = parameters.findIndex((parameter) => nameOf(parameter) === "message");
    places.set(name, (places.get(name) ?? place) === place ? place : -1);
  };
  for (const tree of trees) {
    traverse(tree, (node) => {
      if (node.type === "FunctionDeclaration") declare(node.id, node.params);
      if (node.type === "ClassMethod") declare(node.key, node.params);
      if (node.type === "VariableDeclarator" && node.init?.type === "ArrowFunctionExpression") {
        declare(node.id, node.init.params);
      }
    });
  }
  return places;
}

function wordingOf(tree: Node, messages: Map<string, number>): Set<number> {
  const argument = ({ callee, arguments: all }: CallExpression | NewExpression): Node | undefined =>
    all[messages.get(nameOf(callee) ?? "") ?? -1];
  const starts = new Set<number>();
  const add = (message: Node | null | undefined): void => {
    for (const { start } of stringsOf(message)) starts.add(start ?? -1);
  };
  traverse(tree, (node) => {
    if (node.type === "CallExpression" || node.type === "NewExpression") add(argument(node));
    if (node.type === "ObjectProperty" && nameOf(node.key) === "message") add(node.value);
    if (node.type === "VariableDeclarator" && nameOf(node.id) === "message") add(node.init);
  });
  return starts;
}

/** The strings whose text goes into an expression's value, and has no other use. */
function stringsOf(node: Node | null | undefined): Node[] {
  switch (node?.type) {
    case "StringLiteral":
      return [node];
    case "TemplateLiteral":
      return [node, ...node.expressions.flatMap(stringsOf)];
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(stringsOf);
    case "LogicalExpression":
      return stringsOf(node.right);
    case "BinaryExpression":
      return node.operator === "+" ? [node.left, node.right].flatMap(stringsOf) : [];
    default:
      return [];
  }
}
