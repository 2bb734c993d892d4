// Cases for the two scanners. Comments give the stream in one or more views, each of which may
// run over several lines. A `scan` case is regular definitions with `// input: "JSON string"`.
//
//   // expect: id=x ?=@       scan: each rule and its text, escaped as in JSON; `?` is no rule
//   // tokens: x += 1         the text of each token        // kinds: identifier punctuator integer
//   // values: 1:int 97 [61]  what the constants hold       // places: 1:1 1:3 1:6

import {
  type CaseFile,
  commentsLabelled,
  confirmDiagnostics,
  preparer,
} from "@dragonet/harness/lab";
import { scanPart, tokensPart } from "@dragonet/labs/01-lexer/lab";
import type { Span, Token } from "@dragonet/language";
import { scan, tokenize } from "../src/index.ts";
import { readSpec } from "../src/notation.ts";

export const scanPreparer = preparer(scanPart, (file) => {
  const spec = readSpec(file.text);
  const source = commentsLabelled("input", file)
    .map(({ text }) => JSON.parse(text))
    .join("");
  if (commentsLabelled("expect", file).length === 0) throw new Error("the case expects nothing");
  const lexemes = scan(spec, source);
  confirmViews(file, {
    expect: lexemes.map(({ rule, text }) => `${rule ?? "?"}=${JSON.stringify(text).slice(1, -1)}`),
    places: lexemes.map(placeOf),
  });
  return { args: [spec, source], expected: lexemes };
});

export const tokensPreparer = preparer(tokensPart, (file) => {
  const expected = tokenize(file.text);
  confirmDiagnostics(file, "lexer", expected.diagnostics);
  const tokens = expected.tokens.slice(0, -1);
  confirmViews(file, {
    tokens: tokens.map(({ text }) => text),
    kinds: tokens.map(({ kind }) => kind),
    values: tokens.flatMap(valuesOf),
    places: expected.tokens.map(placeOf),
  });
  return { args: [file.text], expected };
});

function confirmViews(file: CaseFile, views: Record<string, string[]>): void {
  for (const [label, words] of Object.entries(views)) {
    const lines = commentsLabelled(label, file).map(({ text }) => text);
    if (lines.length === 0 || lines.join(" ") === words.join(" ")) continue;
    throw new Error(
      `the case disagrees with the reference, which has "${label}: ${words.join(" ")}"`,
    );
  }
}

function valuesOf(token: Token): string[] {
  if (token.kind === "integer" || token.kind === "floating") {
    return [`${token.value}:${token.type.replace(" ", "-")}`];
  }
  if (token.kind === "character") return [String(token.value)];
  if (token.kind === "include") return [token.header];
  if (token.kind !== "string") return [];
  const bytes = Array.from(token.bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0"));
  return [`[${bytes.join(" ")}]`];
}

function placeOf({ span }: { span: Span }): string {
  return `${span.line}:${span.column}`;
}
