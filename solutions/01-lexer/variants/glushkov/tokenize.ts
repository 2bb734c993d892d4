// Cuts C up by the first of a list of patterns to match, with no automaton. What a constant holds
// leaves no choice, so that is left to the reference.

import {
  type DiagnosticCode,
  PUNCTUATORS,
  type Span,
  STANDARD_HEADERS,
  type Token,
  type Tokenized,
} from "@dragonet/language";
import { readCharacter, readString } from "../../src/c/literals.ts";
import { readFloating, readInteger } from "../../src/c/numbers.ts";
import { type Problem, problem } from "../../src/c/problem.ts";
import { DIGRAPHS } from "../../src/c/rules.ts";
import { Source } from "../../src/c/source.ts";
import { readPunctuator, readWord } from "../../src/c/words.ts";

type Reader = (text: string, span: Span) => Token | Problem;

interface Lexeme {
  text: string;
  start: number;
  end: number;
  read: Reader;
}

const INTEGER = /^(?:[1-9]\d*|0[0-7]*|0[xX][\da-fA-F]+)(?:[uU](?:ll?|LL?)?|(?:ll?|LL?)[uU]?)?$/;
const DECIMAL = /^(?:(?:\d*\.\d+|\d+\.)(?:e[+-]?\d+)?|\d+e[+-]?\d+)[fl]?$/i;
const HEXADECIMAL = /^0x(?:[\da-f]*\.[\da-f]+|[\da-f]+\.?)p[+-]?\d+[fl]?$/i;

function refuse(code: DiagnosticCode): () => Problem {
  return () => problem(code, "this is no token");
}

function readNumber(text: string, span: Span): Token | Problem {
  if (INTEGER.test(text)) return readInteger(text, span);
  const floating = DECIMAL.test(text) || HEXADECIMAL.test(text);
  return (floating ? readFloating : refuse("bad-number"))(text, span);
}

function readName(text: string, span: Span): Token | Problem {
  return (/\W/.test(text) ? refuse("extended-character") : readWord)(text, span);
}

const PUNCTUATOR = [...PUNCTUATORS, ...DIGRAPHS.keys()]
  .sort((a, b) => b.length - a.length)
  .map((text) => text.replace(/./g, "\\$&"))
  .join("|");

const PATTERNS: [RegExp, Reader | "blank" | "newline"][] = [
  [/[ \t\f\v\0]+|\/\/[^\r\n]*|\/\*.*?\*\//sy, "blank"],
  [/[\r\n]/y, "newline"],
  [/\/\*.*/sy, refuse("unclosed-comment")],
  [/(?:u8|[LuU])?"(?:[^"\\\r\n]|\\[^\r\n])*"/y, readString],
  [/[LuU]?'(?:[^'\\\r\n]|\\[^\r\n])*'/y, readCharacter],
  [/(?:u8|[LuU])?"[^\r\n]*/y, refuse("unclosed-string")],
  [/[LuU]?'[^\r\n]*/y, refuse("unclosed-character")],
  [/\.?\d(?:[eEpP][+-]|[\w.])*/y, readNumber],
  [/(?:[\w$\u0080-\uffff]|\\[uU])+/y, readName],
  [/%:/y, refuse("stray-character")],
  [new RegExp(PUNCTUATOR, "y"), readPunctuator],
  [/./sy, refuse("stray-character")],
];

export function tokenize(file: string): Tokenized {
  const source = new Source(file);
  const result: Tokenized = { tokens: [], diagnostics: [] };
  const report = (code: DiagnosticCode, span: Span): void => {
    // Only where an error starts is fixed.
    result.diagnostics.push({ code, span: { ...span, end: span.start }, message: code });
  };
  for (const line of linesOf(source.text)) {
    const isDirective = ["#", "%:"].includes(line[0]?.text ?? "");
    for (const lexeme of isDirective ? [...directive(line, source.text), ...line] : line) {
      const span = source.span(lexeme.start, lexeme.end);
      const item = lexeme.read(lexeme.text, span);
      const unclosed = item.kind === "problem" && item.code.startsWith("unclosed-");
      if (isDirective && line.includes(lexeme) && !unclosed) continue;
      if (item.kind === "problem") report(item.code, span);
      result.tokens.push(
        item.kind === "problem" ? { kind: "identifier", text: "bad", span } : item,
      );
    }
  }
  if (source.danglingSplice) report("stray-character", source.danglingSplice);
  const { length } = source.text;
  result.tokens.push({ kind: "end", text: "", span: source.span(length, length) });
  result.diagnostics.reverse();
  return result;
}

function* linesOf(text: string): Generator<Lexeme[]> {
  let line: Lexeme[] = [];
  for (let start = 0; start < text.length; ) {
    for (const [pattern, read] of PATTERNS) {
      pattern.lastIndex = start;
      if (!pattern.test(text)) continue;
      const end = pattern.lastIndex;
      if (read === "newline") {
        yield line;
        line = [];
      } else if (read !== "blank") {
        line.push({ text: text.slice(start, end), start, end, read });
      }
      start = end;
      break;
    }
  }
  yield line;
}

/** The whole directive as one lexeme, unless it is dropped. */
function directive([hash, name, ...rest]: Lexeme[], text: string): Lexeme[] {
  if (!hash || !name || name.text === "pragma") return [];
  const { end } = rest.at(-1) ?? name;
  const operand = text.slice(rest[0]?.start ?? end, end);
  const header = /^<(.*)>$/.exec(operand)?.[1] ?? "";
  const include: Reader = STANDARD_HEADERS.includes(header)
    ? (whole, span) => ({ kind: "include", text: whole, header, span })
    : refuse("unsupported-include");
  const read = name.text === "include" ? include : refuse("unsupported-directive");
  return [{ text: text.slice(hash.start, end), start: hash.start, end, read }];
}
