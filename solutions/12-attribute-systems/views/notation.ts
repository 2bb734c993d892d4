// Reads the notation of `.ags` cases, which the handout describes. Each line starts with a word that
// says what it is. Expressions and trees are handed on to lab 5's reader.

import type { OccurrenceSpec, RuleSpec, TreeSpec } from "@dragonet/labs/05-attributes/driver/spec";
import type {
  AspectSpec,
  AttributeSpec,
  DefinitionSpec,
  SystemSpec,
} from "@dragonet/labs/12-attribute-systems/driver/spec";
import { required } from "@dragonet/language";
import { readNotation } from "../../05-attributes/staff/notation.ts";

export class NotationError extends Error {
  constructor(
    readonly reason: string,
    line: number,
    readonly span: { start: number; end: number },
  ) {
    super(`line ${line}: ${reason}`);
  }
}

const KINDS = ["inherited", "synthesized", "chained", "self"] as const;
const RULE_KINDS = ["override", "augment", "around-in", "around-out"] as const;

export function readSystem(text: string): SystemSpec {
  const spec: SystemSpec = {
    attributes: [],
    productions: [],
    traversals: [],
    aspects: [newAspect("main")],
    tree: null,
  };
  let start = 0;
  for (const [index, line] of text.split("\n").entries()) {
    try {
      const content = line.replace(/\/\/.*/, "").trim();
      if (content) readLine(content, spec);
    } catch (error) {
      const reason = (error instanceof Error ? error.message : "").replace(/^line \d+: /, "");
      throw new NotationError(reason, index + 1, { start, end: start + line.length });
    }
    start += line.length + 1;
  }
  return spec;
}

function newAspect(name: string): AspectSpec {
  return { name, includes: [], declares: [], sections: [] };
}

function readLine(line: string, spec: SystemSpec): void {
  const aspect = required(spec.aspects.at(-1), "aspect");
  const [first = "", ...words] = line.split(/\s+/);
  const rest = line.slice(first.length).trim();
  const kind = KINDS.find((each) => each === first);
  if (words[0] === ":") {
    readProduction(line, spec);
    aspect.sections.push({ production: first, definitions: [] });
  } else if (words[0] === "=") {
    define(aspect, { kind: "rule", rule: readRule(line) });
  } else if (kind) {
    readDeclaration(kind, rest, spec, aspect);
  } else if (first === "aspect") {
    const [name = ""] = match(rest, /^(\w+)$/, "aspect NAME");
    if (spec.aspects.some((each) => each.name === name)) fail(`${name} is already an aspect`);
    spec.aspects.push(newAspect(name));
  } else if (first === "include") {
    aspect.includes = aspect.includes.concat(words);
  } else if (first === "on") {
    if (!spec.productions.some(({ name }) => name === rest)) fail(`${rest} is no production yet`);
    aspect.sections.push({ production: rest, definitions: [] });
  } else if (first === "traversal") {
    const form = /^(\w+) (pre|post)order( backwards)?$/;
    const [name = "", order, back] = match(rest, form, "traversal NAME preorder [backwards]");
    const direction = back ? "right-to-left" : "left-to-right";
    spec.traversals.push({ name, order: order === "pre" ? "preorder" : "postorder", direction });
  } else if (first === "tree") {
    spec.tree = readTree(rest);
  } else {
    define(aspect, readDefinition(first, rest, line));
  }
}

function define(aspect: AspectSpec, definition: DefinitionSpec): void {
  const section = aspect.sections.at(-1) ?? fail("a rule needs a production or `on NAME` above it");
  section.definitions.push(definition);
}

// add : Expr -> left:Expr inner:=Expr $value
function readProduction(line: string, spec: SystemSpec): void {
  const form = /^(\w+)\s+:\s+(\w+)\s*->((?:\s+[A-Za-z]\w*:=?\w+)*)(?:\s+\$(\w+))?$/;
  const [name = "", symbol = "", parts = "", field] = match(
    line,
    form,
    "name : Symbol -> child:Symbol",
  );
  if (spec.productions.some((each) => each.name === name)) fail(`${name} is already a production`);
  const children = [...parts.matchAll(/(\w+):(=?)(\w+)/g)].map(
    ([, name = "", is, symbol = ""]) => ({
      name,
      symbol,
      isComputed: is === "=",
    }),
  );
  if (new Set(children.map((child) => child.name)).size < children.length) {
    fail(`${name} has two children of one name`);
  }
  spec.productions.push({ name, symbol, children, field: field ?? null });
}

// synthesized size : Tree List | use + 0
function readDeclaration(
  kind: AttributeSpec["kind"],
  text: string,
  spec: SystemSpec,
  aspect: AspectSpec,
): void {
  const form = /^(\w+)\s*:\s*([\w ]+?)(?:\s*\|\s*(?:(copy)|use (\S+) (\S+)))?$/;
  const usage = `${kind} NAME : SYMBOLS, then "| copy" or "| use OPERATOR UNIT" if wanted`;
  const [name = "", symbols = "", copy, operator, unit] = match(text, form, usage);
  for (const symbol of symbols.split(/ +/)) aspect.declares.push([name, symbol]);
  const known = spec.attributes.find((each) => each.name === name);
  if (known && (known.kind !== kind || copy || operator)) {
    fail(`${name} is already ${known.kind}, and only its first declaration may ask for rules`);
  }
  if (operator && kind !== "synthesized") fail("only a synthesized attribute can have a use rule");
  if (known) return;
  const sum = /^\w/.test(operator ?? "") ? `${operator}(a, b)` : `a ${operator} b`;
  const leaf = operator ? readTree(`unit[${unit}]`) : null;
  const use =
    leaf?.kind === "node" ? { combine: readRule(`x = ${sum}`).term, unit: leaf.data } : null;
  spec.attributes.push({ name, kind, copy: copy !== undefined, use });
}

function readDefinition(first: string, rest: string, line: string): DefinitionSpec {
  const kind = RULE_KINDS.find((each) => each === first);
  if (kind) return { kind, rule: readRule(rest) };
  if (first === "means")
    return { kind: "macro", pattern: readTree(rest.replaceAll("[$]", '["$"]')) };
  if (first === "unique") {
    const [name = "", counter = ""] = match(
      rest,
      /^([\w.]+) from (\w+)$/,
      "unique LOCAL from COUNTER",
    );
    return { kind: "unique", local: readOccurrence(name), counter };
  }
  if (first === "action") {
    const [traversal = "", value] = match(rest, /^(\w+) (.+)$/, "action TRAVERSAL EXPRESSION");
    return { kind: "action", traversal, rule: readRule(`x = ${value}`) };
  }
  if (first !== "build") return { kind: "rule", rule: readRule(line) };
  const form = /^([\w.]+) = (.+?)(?: when (\w+\.\w+) else (.+))?$/;
  const [target = "", tree = "", test, other] = match(rest, form, "build TARGET = TREE");
  const choice = test && other ? { test, otherwise: readTree(other) } : null;
  return { kind: "build", target: readOccurrence(target), tree: readTree(tree), choice };
}

function readRule(text: string): RuleSpec {
  const [production] = readNotation(`p : P ->\n${text}`).grammar.productions;
  return production?.rules[0] ?? fail("expected a rule, such as value = left.value + 1");
}

function readOccurrence(name: string): OccurrenceSpec {
  return readRule(`${name} = 0`).target;
}

function readTree(text: string): TreeSpec {
  return required(readNotation(`tree ${text}`).tree, "tree");
}

function match(text: string, form: RegExp, usage: string): (string | undefined)[] {
  return form.exec(text)?.slice(1) ?? fail(`expected ${usage}`);
}

function fail(reason: string): never {
  throw new Error(reason);
}
