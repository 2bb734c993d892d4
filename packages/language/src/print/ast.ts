// The syntax tree as an outline: one node a line, with its children indented below it.

import type * as ast from "../ast.ts";
import { type SyntaxNode, walk } from "../walk.ts";
import { outlineLine } from "./outline.ts";

/** Any may be absent, so the line of a `for` says which children it has. */
const FOR_PARTS = ["setup", "condition", "step"] as const;

export function printProgram(program: ast.Program): string {
  let text = "";
  walk(program, (node, depth) => {
    const place = "span" in node ? ` <${node.span.line}:${node.span.column}>` : "";
    text += outlineLine(depth - 1, describeNode(node) + place);
  });
  return text;
}

/** What a node holds, apart from its children and its place. */
function describeNode(node: SyntaxNode): string {
  if (!("kind" in node)) {
    if ("derivations" in node) return `declarator ${node.name?.text ?? "(unnamed)"}`;
    return "specifiers" in node ? "type" : `enumerator ${node.name.text}`;
  }
  switch (node.kind) {
    case "include":
      return `include ${node.header}`;
    case "function":
      if ("body" in node) return "function definition";
      return node.variadic ? "function variadic" : "function";
    case "keyword":
      return `keyword ${node.keyword}`;
    case "typedef-name":
    case "field":
      return `${node.kind} ${node.name.text}`;
    case "record":
      return `${node.keyword} ${node.tag?.text ?? "(unnamed)"}`;
    case "enum":
      return `enum ${node.tag?.text ?? "(unnamed)"}`;
    case "pointer":
      return ["pointer", ...node.qualifiers].join(" ");
    case "array":
      return ["array", ...(node.words ?? [])].join(" ");
    case "for":
      return `for (${FOR_PARTS.map((part) => (node[part] ? part : "")).join("; ")})`;
    case "label":
    case "goto":
      return `${node.kind} ${node.label.text}`;
    case "integer":
    case "floating":
      return `${node.kind} ${node.value} (${node.type})`;
    case "character":
      return `character ${node.value}`;
    case "string":
      return `string ${JSON.stringify(node.bytes)}`;
    case "identifier":
      return `identifier ${node.name}`;
    case "increment":
      return `increment ${node.prefix ? "prefix" : "postfix"} ${node.operator}`;
    case "member":
      return `member ${node.operator}${node.member.text}`;
    default:
      return "operator" in node ? `${node.kind} ${node.operator}` : node.kind;
  }
}
