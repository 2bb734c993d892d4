// The lexer for C. The scanner cuts the text into lexemes by the rules in `rules.ts`, and each
// lexeme then becomes a token or a diagnostic. A bad lexeme gives no token and stops nothing.

import type { Span, Token, Tokenized } from "@dragonet/language";
import { readSpec } from "../notation.ts";
import { type Match, Scanner } from "../scanner.ts";
import { readDirective } from "./directives.ts";
import { readCharacter, readString } from "./literals.ts";
import { readFloating, readInteger } from "./numbers.ts";
import { nameOfCharacter, type Problem, problem, quote } from "./problem.ts";
import { cRules } from "./rules.ts";
import { Source } from "./source.ts";
import { readPunctuator, readWord } from "./words.ts";

let scanner: Scanner | undefined;

export function tokenize(file: string): Tokenized {
  scanner ??= new Scanner(readSpec(cRules()));
  const source = new Source(file);
  const result: Tokenized = { tokens: [], diagnostics: [] };
  const keep = (item: Token | Problem, span: Span): void => {
    if (item.kind !== "problem") result.tokens.push(item);
    else result.diagnostics.push({ code: item.code, span, message: item.message });
  };

  for (const line of lines(scanner.split(source.text))) {
    const [first] = line;
    const inDirective = first?.rule?.name === "hash";
    if (inDirective) {
      const item = readDirective(line, source);
      if (item) keep(item, source.span(first.start, (line.at(-1) ?? first).end));
    }
    for (const { rule, start, end } of line) {
      // A directive may hold any lexemes at all, so long as they are closed.
      if (inDirective && !rule?.name.startsWith("unclosed-")) continue;
      const span = source.span(start, end);
      keep(readLexeme(rule?.name ?? "stray", source.text.slice(start, end), span), span);
    }
  }

  if (source.danglingSplice) {
    keep(problem("stray-character", "a backslash ends the last line"), source.danglingSplice);
  }
  const { length } = source.text;
  result.tokens.push({ kind: "end", text: "", span: source.span(length, length) });
  return result;
}

/** Groups lexemes by line, without the newlines. */
function lines(matches: Match[]): Match[][] {
  // #region task lines
  // A line ends at a match of the rule "newline". One inside a comment is no such match.
  let line: Match[] = [];
  const all = [line];
  for (const match of matches) {
    if (match.rule?.name === "newline") {
      line = [];
      all.push(line);
    } else {
      line.push(match);
    }
  }
  return all;
  // #endregion
}

function readLexeme(rule: string, text: string, span: Span): Token | Problem {
  switch (rule) {
    case "word":
      return readWord(text, span);
    case "punctuator":
      return readPunctuator(text, span);
    case "integer":
      return readInteger(text, span);
    case "floating":
      return readFloating(text, span);
    case "string":
      return readString(text, span);
    case "character":
      return readCharacter(text, span);
    case "bad-number":
      return problem(rule, `${quote(text)} is not a well-formed number`);
    case "unclosed-comment":
      return problem(rule, "the comment has no closing '*/'");
    case "unclosed-string":
      return problem(rule, "the string literal has no closing quote on its line");
    case "unclosed-character":
      return problem(rule, "the character constant has no closing quote on its line");
    case "extended-word":
      return extendedCharacter(text);
    case "hash":
      return problem("stray-character", `stray ${quote(text)}: a directive must start its line`);
    case "stray":
      return problem("stray-character", `stray ${nameOfCharacter(text)} in the program`);
    default:
      throw new Error(`nothing reads the lexemes of the rule "${rule}"`);
  }
}

function extendedCharacter(word: string): Problem {
  const rest = word.replace(/^\w+/, "");
  const what = rest.startsWith("\\") ? "a universal character name" : nameOfCharacter(rest);
  return problem("extended-character", `${what} is not supported outside literals and comments`);
}
