// Streams of lexemes and tokens have one right answer, so they are compared field by field.

import { compareDiagnostics, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { regular, Token, Tokenized } from "@dragonet/language";

type Item = Token | regular.Lexeme;

export function judgeLexemes(actual: regular.Lexeme[], expected: regular.Lexeme[]): Judgement {
  return compareStreams(actual, expected);
}

export function judgeTokens(actual: Tokenized, expected: Tokenized): Judgement {
  const diagnostics = compareDiagnostics(actual.diagnostics, expected.diagnostics, "column");
  if (diagnostics.verdict !== "passed") return diagnostics;
  // A lexer may leave a token in the place of a bad lexeme, or none.
  const isSound = ({ span: { start } }: Token): boolean =>
    !expected.diagnostics.some(({ span }) => span.start <= start && start < span.end);
  return compareStreams(actual.tokens.filter(isSound), expected.tokens.filter(isSound));
}

function compareStreams(actual: Item[], expected: Item[]): Judgement {
  for (const [index, wanted] of expected.entries()) {
    const got = actual[index];
    if (!got || describe(got) !== describe(wanted)) {
      const instead = got ? `got ${describe(got)}` : "the stream has ended";
      return wrong(`expected ${describe(wanted)}, but ${instead}`, wanted.span);
    }
    const fields = fieldsOf(got);
    for (const [field, value] of fieldsOf(wanted)) {
      if (fields.get(field) === value) continue;
      const difference = `should be ${show(value)}, but is ${show(fields.get(field))}`;
      return wrong(`the ${field} of ${describe(wanted)} ${difference}`, wanted.span);
    }
  }
  const extra = actual[expected.length];
  return extra ? wrong(`expected nothing more, but got ${describe(extra)}`) : PASSED;
}

function fieldsOf({ span, ...rest }: Item): Map<string, unknown> {
  return new Map(Object.entries({ ...rest, ...span }));
}

function describe(item: Item): string {
  return `${"kind" in item ? item.kind : (item.rule ?? "unmatched text")} ${show(item.text)}`;
}
