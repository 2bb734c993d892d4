// A case is a grammar file with token definitions, and texts in its comments:
//
//   scanner    // input: if x1 ?       // expect: 'if' Name="x1" error
//   parser     // input: 1 + 2         // expect: add(1 2)      or the word error
//   recovery   // input: a = · ; \n b · 2 ;       a dot stands before each token at fault

import { type CaseFile, compareFacts, type Preparer, preparer } from "@dragonet/harness/lab";
import * as lab from "@dragonet/labs/11-grammar-modules/lab";
import { type frontEnd, readDescription, required } from "@dragonet/language";
import { confirm, lines } from "../../09-general-parsing/staff/prepare.ts";
import { diagnose, parse, scan } from "../src/index.ts";
import type { Scanned } from "../src/runtime/scanner.ts";
import type { Span, Value } from "../src/runtime/tables.ts";
import { isNode } from "../src/runtime/trees.ts";
import { checkDescription } from "../views/check.ts";
import { fieldsOf, isToken } from "../views/show.ts";
import { texts } from "./modules.ts";

/** On one line, with each token as its text. */
export function showTree(value: Value | Span): string {
  if (Array.isArray(value)) return `[${value.map(showTree).join(" ")}]`;
  if (!isNode(value)) return typeof value === "string" ? `'${value}'` : "null";
  if (isToken(value)) return String(value.text);
  return `${value.kind}(${fieldsOf(value)
    .map(([, field]) => showTree(field))
    .join(" ")})`;
}

function showTokens({ tokens, problems }: Scanned): string {
  const shown = tokens.map(({ kind, value, span }) => {
    return { span, text: kind.startsWith("'") ? kind : `${kind}=${JSON.stringify(value)}` };
  });
  return [...problems.map(({ span }) => ({ span, text: "error" })), ...shown]
    .sort((one, other) => one.span.start - other.span.start)
    .map(({ text }) => text)
    .join(" ");
}

function prepare<Result>(
  file: CaseFile,
  stage: (description: frontEnd.Description, inputs: string[]) => Result[],
  check: (result: Result, index: number) => void,
): { args: unknown[]; expected: (Result & { text: string })[] } {
  const description = readDescription(file.text);
  checkDescription(description);
  const inputs = texts("input", file).map((text) => text.replaceAll("·", ""));
  if (inputs.length === 0) throw new Error("the case has no `// input:` line");
  const results = stage(description, inputs);
  results.forEach(check);
  const expected = results.map((result, index) => ({
    ...result,
    text: required(inputs[index], "text"),
  }));
  return { args: [description, inputs], expected };
}

function confirmStated(file: CaseFile, index: number, found: string): void {
  const stated = lines("expect", file)[index];
  if (stated !== found) throw new Error(`the case expects ${stated}, but got ${found}`);
}

export const frontEndPreparers: Preparer[] = [
  preparer(lab.scannerPart, (file) =>
    prepare(file, scan, (result, index) => confirmStated(file, index, showTokens(result))),
  ),
  preparer(lab.parserPart, (file) =>
    prepare(file, parse, ({ tree }, index) =>
      confirmStated(file, index, tree ? showTree(tree) : "error"),
    ),
  ),
  preparer(lab.recoveryPart, (file) =>
    prepare(file, diagnose, ({ problems }, index) => {
      const dots = [...(texts("input", file)[index] ?? "").matchAll(/·/g)];
      const stated = dots.map((dot, earlier) => `an error at offset ${dot.index - earlier}`);
      confirm(
        compareFacts(
          problems.map(({ span }) => `an error at offset ${span.start}`),
          stated,
        ),
      );
    }),
  ),
];
