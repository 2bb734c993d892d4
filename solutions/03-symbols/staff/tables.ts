// Cases for the hash function and the table. Both are made of lines, and `//` starts a comment.
//
// A `.names` file lists names, with braces as in a shell: `x{0..9}{a,b}` is twenty names.
// A `.script` file has one operation a line. Every question has its answer after `=>`, and
// `repeat N: OPERATION; OPERATION` runs them N times, with `#` standing for 1, 2 and so on.

import { type CaseFile, preparer } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/03-symbols/driver";
import { BUCKETS } from "@dragonet/labs/03-symbols/judge/hashes";
import { type Answer, judgeAnswers } from "@dragonet/labs/03-symbols/judge/scripts";
import { hashPart, tablePart } from "@dragonet/labs/03-symbols/lab";
import type { TableOperation } from "@dragonet/language";
import { z } from "zod";
import { createTable } from "../src/index.ts";

export const hashPreparer = preparer(hashPart, (file) => {
  const words = linesOf(file).flatMap(({ text }) => text.split(/ +/));
  const names = [...new Set(words.flatMap(expandBraces))];
  if (names.length < 20 || names.length > BUCKETS) {
    throw new Error(`the case has ${names.length} names, and needs from 20 to ${BUCKETS}`);
  }
  return { args: [names], expected: names };
});

export const tablePreparer = preparer(tablePart, (file) => {
  const script: TableOperation[] = [];
  const expected: Answer[] = [];
  for (const { text, line } of linesOf(file)) {
    for (const step of expandRepeat(text)) {
      const [question = "", answer] = step.split(" => ");
      script.push(readOperation(question));
      if (answer !== undefined) expected.push({ question, line, answer });
    }
  }
  const actual = drivers.table(createTable, script);
  if (actual.length !== expected.length) throw new Error("each question needs one answer");
  const { verdict, message } = judgeAnswers(actual, expected);
  if (verdict !== "passed") throw new Error(`the reference disagrees: ${message}`);
  return { args: [script], expected };
});

function linesOf(file: CaseFile): { text: string; line: number }[] {
  return file.text
    .split("\n")
    .map((text, index) => ({ text: text.replace(/\/\/.*/, "").trim(), line: index + 1 }))
    .filter(({ text }) => text !== "");
}

export function expandBraces(word: string): string[] {
  const [, before, inside, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(word) ?? [];
  if (inside === undefined) return [word];
  return choicesIn(inside).flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}

function choicesIn(braces: string): string[] {
  const [first = "", last] = braces.split("..");
  if (last === undefined) return braces.split(",");
  if (/^\d+$/.test(first)) return countFrom(Number(first), Number(last)).map(String);
  return countFrom(first.charCodeAt(0), last.charCodeAt(0)).map((code) =>
    String.fromCharCode(code),
  );
}

function expandRepeat(text: string): string[] {
  const [, count, body] = /^repeat (\d+): (.*)$/.exec(text) ?? [];
  if (body === undefined) return [text];
  return countFrom(1, Number(count)).flatMap((n) => body.replaceAll("#", String(n)).split("; "));
}

function countFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

const spaceSchema = z.enum(["ordinary", "tag", "member", "label"]);
const kindSchema = z.enum(["function", "block", "prototype", "record"]);

function readOperation(text: string): TableOperation {
  const [op, ...operands] = text.split(" ");
  const operand = (index: number): string => {
    const word = operands[index];
    if (word === undefined) throw new Error(`an operand is missing in: ${text}`);
    return word;
  };
  const space = (): z.infer<typeof spaceSchema> => spaceSchema.parse(operand(0));
  switch (op) {
    case "enter":
      return { op, kind: kindSchema.parse(operand(0)), label: operand(1) };
    case "leave":
      return { op };
    case "reopen":
    case "describe":
      return { op, label: operand(0) };
    case "declare":
      return { op, space: space(), name: operand(1), symbol: z.int().parse(Number(operand(2))) };
    case "lookup":
    case "local":
      return { op, space: space(), name: operand(1) };
    case "home":
      return { op, space: space() };
    default:
      throw new Error(`not an operation: ${text}`);
  }
}
