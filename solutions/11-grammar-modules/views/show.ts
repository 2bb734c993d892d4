// Tokens, trees and parses of text, for people to read.

import type { cfg } from "@dragonet/language";
import {
  type Outcome,
  parseWithinLimits,
  showVerdict,
} from "../../09-general-parsing/views/parse.ts";
import { charactersOf } from "../src/modules/plain.ts";
import type { Node, Problem, Span, Value } from "../src/runtime/tables.ts";
import { isNode } from "../src/runtime/trees.ts";

const MAX_INDENT = 40;

/** Parses text with a character-level grammar, by GLL. A refusal says where. */
export function parseText(
  grammar: cfg.Grammar,
  text: string,
): { outcome: Outcome; verdict: Problem } {
  const outcome = parseWithinLimits(grammar, charactersOf(text, grammar));
  const characters = [...text];
  const start = characters.slice(0, outcome.matched).join("").length;
  const next = characters[outcome.matched];
  const message =
    outcome.accepted || next === undefined
      ? showVerdict(outcome)
      : `Refused: ${JSON.stringify(next)} cannot come there.`;
  return { outcome, verdict: { message, span: { start, end: start + (next?.length ?? 0) } } };
}

export function fieldsOf(node: Node): [string, Value | Span][] {
  return Object.entries(node).filter(([name]) => name !== "kind" && name !== "span");
}

/** Only a token has a `text` that is not a node. */
export function isToken(node: Node): boolean {
  return typeof node.text === "string" && "value" in node && typeof node.value !== "object";
}

/** One line for each node, indented by its depth. */
export function showOutline(tree: Value): string {
  const lines: string[] = [];
  const work: [string, Value | Span, number][] = [["", tree, 0]];
  for (let top = work.pop(); top; top = work.pop()) {
    const [label, value, depth] = top;
    const line = (text: string): number =>
      lines.push("  ".repeat(Math.min(depth, MAX_INDENT)) + label + text);
    if (Array.isArray(value) && value.length > 0) {
      line(`list of ${value.length}`);
      for (const item of value.toReversed()) work.push(["", item, depth + 1]);
    } else if (!isNode(value)) line(JSON.stringify(value));
    else if (isToken(value)) line(`${value.kind} ${JSON.stringify(value.value)}`);
    else {
      line(value.kind);
      for (const [name, field] of fieldsOf(value).reverse())
        work.push([`${name}: `, field, depth + 1]);
    }
  }
  return lines.join("\n");
}
