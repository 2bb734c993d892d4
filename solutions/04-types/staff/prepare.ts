// From case files to inputs and expectations. A case says what it expects in comments:
//
//   .types   `// expect:` is one class of variables; `// rule:` and `// ignore:` choose the rule
//   .c       `// type:` is the type of each definition or expression statement on its line, with
//            the value of a constant: `int = 5`

import {
  type CaseFile,
  commentsLabelled,
  confirmDiagnostics,
  type Prepared,
} from "@dragonet/harness/lab";
import { judgeClasses } from "@dragonet/labs/04-types/judge/classes";
import { type Child, outlineOf, variable } from "@dragonet/labs/04-types/judge/outline";
import { type Diagnostic, formatType, type typed, type typeGraph } from "@dragonet/language";
import { z } from "zod";
import { checkerInput } from "../../inputs.ts";
import { check, equivalenceClasses } from "../src/index.ts";
import { parseTypeGraph } from "./notation.ts";

const ruleKind = z.enum(["structural", "name", "declaration", "strict"]);
const ignorable = z.enum(["bounds", "field names"]);

export function prepareEquivalence(file: CaseFile): Prepared<string[][]> {
  const graph = parseTypeGraph(file.text);
  const rule = ruleOf(file);
  const expected = commentsLabelled("expect", file).map(({ text }) => text.trim().split(/\s+/));
  const { verdict, message } = judgeClasses(equivalenceClasses(graph, rule), expected);
  if (verdict !== "passed") throw new Error(`the reference disagrees with the case: ${message}`);
  return { args: [graph, rule], expected };
}

function ruleOf(file: CaseFile): typeGraph.Rule {
  const texts = (label: string): string[] =>
    commentsLabelled(label, file).map(({ text }) => text.trim());
  const kind = ruleKind.safeParse(texts("rule").join()).data;
  if (!kind) throw new Error(`the case needs one "// rule:" of ${ruleKind.options.join(", ")}`);
  const ignored = z.array(ignorable).safeParse(texts("ignore")).data;
  if (!ignored || (kind !== "structural" && ignored.length > 0)) {
    throw new Error('"// ignore:" takes "bounds" or "field names", under the structural rule');
  }
  if (kind !== "structural") return { kind };
  return {
    kind,
    bounds: !ignored.includes("bounds"),
    fieldNames: !ignored.includes("field names"),
  };
}

export function prepareTree(file: CaseFile): Prepared<typed.Program> {
  const args = checkerInput(file.text);
  const { program, diagnostics } = check(...args);
  confirmDiagnostics(file, "types", diagnostics);
  if (diagnostics.length > 0) throw new Error("a case with an error belongs to the errors part");
  confirmTypes(file, program);
  return { args, expected: program };
}

export function prepareErrors(file: CaseFile): Prepared<Diagnostic[]> {
  const args = checkerInput(file.text);
  const { diagnostics } = check(...args);
  confirmDiagnostics(file, "types", diagnostics);
  if (diagnostics.length === 0) throw new Error("a case of the errors part needs an error");
  return { args, expected: diagnostics };
}

function confirmTypes(file: CaseFile, program: typed.Program): void {
  const found = typesByLine(program);
  for (const { text, line } of commentsLabelled("type", file)) {
    const actual = found.get(line)?.join("; ") ?? "nothing";
    if (actual !== text.trim()) throw new Error(`line ${line} expects ${text}, but has ${actual}`);
  }
}

/** The types of the functions, variables and expression statements on each line, in order. */
function typesByLine({ globals, functions }: typed.Program): Map<number, string[]> {
  const found = new Map<number, string[]>();
  const note = (line: number, text: string): void => {
    found.set(line, [...(found.get(line) ?? []), text]);
  };
  const visit = (child: Child): void => {
    if (child?.kind === "variable" || child?.kind === "function") {
      note(child.node.span.line, formatType(child.node.type));
    }
    if (child?.kind === "function") visit({ kind: "statement", node: child.node.body });
    if (child?.kind !== "statement") return;
    if (child.node.kind === "expression") {
      const { expression, span } = child.node;
      const value = expression.kind === "constant" ? ` = ${expression.value}` : "";
      note(span.line, formatType(expression.type) + value);
    }
    outlineOf(child).children.forEach(visit);
  };
  for (const node of globals) visit(variable(node));
  for (const node of functions) visit({ kind: "function", node });
  return found;
}
