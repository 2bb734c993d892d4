// The scanner's tables. Literals, comment openers and the rules of tokens become regular
// definitions, and lab 1 makes one DFA of them.

import { type ebnf, type frontEnd, notImplemented, type regular } from "@dragonet/language";
import { buildDfa } from "../../../01-lexer/src/dfa.ts";
import { buildNfa } from "../../../01-lexer/src/nfa.ts";
import type { Lexeme, ScannerTables } from "../runtime/tables.ts";
import { alternativesByName, quote } from "./layout.ts";

const BLANKS = [..." \t\n\r\f\v"];

export interface Entry {
  lexeme: Lexeme;
  pattern: regular.Regex;
}

export function scannerTables(
  description: frontEnd.Description,
  literals: string[],
): ScannerTables {
  const entries = entriesOf(description, literals);
  const { start, states } = buildDfa(buildNfa(regularSpec(description, entries)));
  return { lexemes: entries.map(({ lexeme }) => lexeme), start, states };
}

export function regularSpec(description: frontEnd.Description, entries: Entry[]): regular.Spec {
  return {
    definitions: [...alternativesByName(description)].map(([name, alternatives]) => {
      return { name, pattern: choicePattern(alternatives) };
    }),
    rules: entries.map(({ pattern }, index) => ({ name: String(index), pattern, skip: false })),
  };
}

export function entriesOf(description: frontEnd.Description, literals: string[]): Entry[] {
  // TODO entriesOf
  // The order settles ties: comment openers, literals, tokens, and last one blank. A literal's
  // terminal is `quote` of it. A token's pattern is the name of its rule.
  throw notImplemented("entriesOf");
}

function literalPattern(literal: string, casing: frontEnd.Casing): regular.Regex {
  // TODO literalPattern
  // `any` chooses a case for each letter, and `unmixed` one for the whole word.
  throw notImplemented("literalPattern");
}

function choicePattern(alternatives: ebnf.Alternative[]): regular.Regex {
  const options = alternatives.map(({ items }): regular.Regex => {
    return { kind: "sequence", items: items.flatMap(itemPattern) };
  });
  return { kind: "choice", options };
}

function itemPattern(item: ebnf.Item): regular.Regex[] {
  switch (item.kind) {
    case "action":
      return [];
    case "terminal":
      return [textPattern(item.name)];
    case "nonterminal":
      return [{ kind: "name", name: item.name }];
    case "group":
      return [item.characters ? setPattern(item.characters) : choicePattern(item.alternatives)];
    case "option":
      return [{ kind: "optional", body: choicePattern(item.alternatives) }];
    case "repetition":
      return [{ kind: "star", body: choicePattern(item.alternatives) }];
  }
}

function textPattern(text: string): regular.Regex {
  const items = text.split("").map((unit) => setPattern({ negated: false, members: [unit] }));
  return { kind: "sequence", items };
}

function setPattern({ negated, members }: ebnf.CharacterSet): regular.Regex {
  const codes = members.map((member) => member.charCodeAt(0)).sort((a, b) => a - b);
  const ranges: regular.Range[] = [];
  if (negated) {
    let low = 0;
    for (const code of [...codes, 0x10000]) {
      if (low < code) ranges.push({ low, high: code - 1 });
      low = code + 1;
    }
  } else {
    for (const code of codes) {
      const last = ranges.at(-1);
      if (last?.high === code - 1) last.high = code;
      else ranges.push({ low: code, high: code });
    }
  }
  return { kind: "class", ranges };
}
