// One failure in full, as `test` and vitest both show it.

import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { decodeText } from "@dragonet/harness/files";
import { helpFor } from "@dragonet/harness/hints";
import type { Judgement } from "@dragonet/harness/lab";
import type { Case } from "@dragonet/harness/run";
import { excerpt } from "@dragonet/language/internal";
import { printable } from "../terminal.ts";
import { handoutLink, readHints } from "./help.ts";
import { isSavedCase } from "./saved-cases.ts";

/** The result of a public case, or of a student's own. */
export interface Outcome extends Judgement {
  case: Pick<Case, "id" | "part" | "topic" | "path" | "source" | "extra">;
  logs: string;
  /** What it tests, if it is listed under another part. */
  about?: Pick<Case, "part" | "topic">;
}

const SHORT_CASE_LINES = 14;
const LINE_WIDTH = 100;

export function describeFailure(root: string, lab: string, outcome: Outcome): string {
  const { case: item, verdict, message, logs } = outcome;
  if (verdict === "did-not-build") return printable(withExcerpts(root, lab, message));
  const { part, topic } = outcome.about ?? item;
  const section = helpFor(readHints(root, lab), part, topic)?.section;
  const blocks = [
    message,
    isSavedCase(item) ? describeSavedCase(outcome) : describeCase(outcome),
    logs && `Your logs:\n${indent(logs)}`,
    `Handout: ${handoutLink(root, lab, section)}`,
  ];
  return printable(blocks.filter(Boolean).join("\n\n"));
}

/** The place of the difference. If it has none, a short case is shown whole. */
function describeCase({ case: { path, source }, span }: Outcome): string {
  if (span) {
    const { line, column, start, end } = span;
    return `${path}:${line}:${column}\n${indent(excerpt(source, line, column, end - start))}`;
  }
  const lines = source.trimEnd().split(/\r\n|\r|\n/);
  const short = lines.length <= SHORT_CASE_LINES && lines.every((l) => l.length <= LINE_WIDTH);
  return short ? `${path}\n${indent(lines.join("\n"))}` : path;
}

/** Its lines are not those of its file, so it is always shown whole. */
function describeSavedCase({ case: { path, source }, span }: Outcome): string {
  const whole = `${path}\n${indent(source)}`;
  if (!span) return whole;
  const { line, column, start, end } = span;
  const place = indent(excerpt(source, line, column, end - start));
  return `${whole}\n\nAt line ${line}, column ${column}:\n${place}`;
}

/** Names each build error's file from the root, so that an editor can open it, and shows its line. */
function withExcerpts(root: string, lab: string, message: string): string {
  return message.replace(/^(src\/.+?):(\d+):(\d+): (.*)$/gm, (_, file, line, column, text) => {
    const path = posix.join("labs", lab, file);
    const source = existsSync(join(root, path)) ? decodeText(readFileSync(join(root, path))) : "";
    return `${path}:${line}:${column}: ${text}\n${indent(excerpt(source, Number(line), Number(column)))}`;
  });
}

export function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "  ");
}
