// Which extensions a program uses, worked out from the program alone.
//
// Most show in the syntax. Passing a struct and pointing to a function show only in what a
// declarator derives or an expression does, and a header can bring a type without its keyword.

import {
  anonymousMembers,
  checkSubset,
  EXTENSIONS,
  hasKeyword,
  isError,
  LIBRARY,
  nodesOf,
  walk,
} from "@dragonet/language";
import { check, parse, resolve, tokenize } from "@dragonet/solutions/stages";

// biome-ignore format: a table
const BY_WORD = new Map(Object.entries({
  switch: "switch", case: "switch", default: "switch", goto: "goto", label: "goto",
  enum: "enum", union: "union", typedef: "typedef", const: "const",
  static: "storage", extern: "storage", auto: "storage",
  short: "integers", long: "integers", signed: "integers",
  float: "floating", double: "floating", floating: "floating",
  _Bool: "c99", inline: "c99", register: "c99", restrict: "c99", volatile: "c99",
  element: "c99", field: "c99", "compound-literal": "c99", c99: "c99",
}));

/** In the order of `EXTENSIONS`. Null for a program that is refused before it has names. */
export function extensionsUsed(source) {
  const { tokens, diagnostics } = tokenize(source);
  const { program } = parse(tokens);
  if (diagnostics.some(isError) || !program || checkSubset(program).length > 0) return null;
  const used = new Set();
  const { resolution, diagnostics: naming } = resolve(program);
  const symbolAt = (span) => resolution.symbols[resolution.bindings[span.start]];
  walk(program, (node) => {
    for (const word of wordsOf(node, symbolAt)) used.add(BY_WORD.get(word));
  });
  for (const name of derivedUses(program, symbolAt)) used.add(name);
  if (naming.length === 0) {
    const calls = nodesOf(check(program, resolution).program).filter(({ kind }) => kind === "call");
    const types = calls.flatMap((call) => [call, ...call.arguments]).map(({ type }) => type.kind);
    if (types.includes("record")) used.add("struct-values");
    if (types.includes("floating")) used.add("floating");
  }
  return EXTENSIONS.filter((name) => used.has(name));
}

function wordsOf(node, symbolAt) {
  if (node.specifiers) {
    const has = (word) => hasKeyword(node.specifiers, word);
    return has("unsigned") && has("char") ? ["signed"] : [];
  }
  if (node.kind === "record") {
    const members = node.members ?? [];
    const last = members.at(-1)?.declarators.at(-1)?.declarator.derivations[0];
    const isFlexible = last?.kind === "array" && !last.length && members.length > 1;
    return [node.keyword, isFlexible || members.some(anonymousMembers) ? "c99" : ""];
  }
  if (node.kind === "identifier" || node.kind === "typedef-name") {
    const symbol = symbolAt(node.span);
    const type = symbol?.library && LIBRARY.find(({ name }) => name === symbol.name).type;
    return type?.name?.replace("unsigned char", "signed").split(" ") ?? [];
  }
  if (node.kind === "array" && node.words)
    return ["c99", ...node.words.filter((word) => word !== "static")];
  if (node.kind === "integer") return node.type.split(" ");
  return node.kind === "pointer" ? node.qualifiers : [node.keyword ?? node.kind];
}

/** `struct-values` and `function-pointers`, from declarators and from names of functions. */
function derivedUses(program, symbolAt) {
  const used = [];
  const typedefs = new Map();
  const callees = new Set();
  const parameters = new Set();
  // The outermost kinds of a declarator's type, from the name outwards.
  const shapeOf = (specifiers, { derivations }) => {
    const base = specifiers.find(({ kind }) => kind === "record" || kind === "typedef-name");
    const rest = base?.kind === "typedef-name" ? typedefs.get(symbolAt(base.span)) : base?.kind;
    return [...derivations.map(({ kind }) => kind), rest ?? "basic"].join(" ");
  };
  walk(program, (node) => {
    if (node.kind === "call") callees.add(node.callee);
    for (const parameter of node.parameters ?? []) parameters.add(parameter);
    if (node.kind === "identifier" && symbolAt(node.span)?.kind === "function") {
      if (!callees.has(node)) used.push("function-pointers");
    }
    if (!node.specifiers) return;
    for (const { declarator } of node.declarators ?? [node]) {
      const shape = shapeOf(node.specifiers, declarator);
      if (hasKeyword(node.specifiers, "typedef") && declarator.name) {
        typedefs.set(symbolAt(declarator.name.span), shape);
      }
      const written = parameters.has(node) ? `passed ${shape}` : shape;
      if (/(pointer|passed) function/.test(written)) used.push("function-pointers");
      if (/(function|passed) record/.test(written)) used.push("struct-values");
    }
  });
  return used;
}
