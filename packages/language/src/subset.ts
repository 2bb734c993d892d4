// Refuses valid C that the language leaves out, where the tokens or the syntax show it and no lab
// would. The parser reads `long long` so that a program hears its name instead of "syntax error".

import type * as ast from "./ast.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { MACRO_HEADERS, missingWordsOf } from "./headers.ts";
import type { Token } from "./tokens.ts";
import { walk } from "./walk.ts";

/** One diagnostic for each type that is too wide, in source order. */
export function checkSubset(program: ast.Program): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(program, (node) => {
    if (!("specifiers" in node)) return;
    const tooWide = findTooWide(node.specifiers.filter((each) => each.kind === "keyword"));
    if (tooWide) diagnostics.push(tooWide);
  });
  return diagnostics.sort((one, other) => one.span.start - other.span.start);
}

function findTooWide(words: ast.KeywordSpecifier[]): Diagnostic | null {
  const [long, secondLong] = words.filter(({ keyword }) => keyword === "long");
  if (!long) return null;
  const { span } = long;
  if (secondLong) return { code: "long-long", span, message: "'long long' is not supported" };
  if (!words.some(({ keyword }) => keyword === "double")) return null;
  return { code: "long-double", span, message: "'long double' is not supported" };
}

/** Refuses the first use of each type or macro that an included header has in C, but not here. */
export function checkHeaderWords(tokens: Token[]): Diagnostic[] {
  const included = new Map<string, (name: string) => boolean>();
  const seen = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  for (const token of tokens) {
    if (token.kind === "include" && !included.has(token.header)) {
      included.set(token.header, missingWordsOf(token.header));
    }
    if (token.kind !== "identifier" || seen.has(token.text)) continue;
    seen.add(token.text);
    const [header] = [...included].find(([, lacks]) => lacks(token.text)) ?? [];
    if (header === undefined) continue;
    const message = `'${token.text}' of <${header}> is not supported`;
    diagnostics.push({ code: "unsupported-library-name", span: token.span, message });
  }
  return diagnostics;
}

/** C wants at least one declaration. The grammar takes any `#include` for one, but some hold none. */
export function checkNotEmpty(tokens: Token[]): Diagnostic[] {
  const first = tokens.find(
    (token) => token.kind !== "include" || !MACRO_HEADERS.includes(token.header),
  );
  if (!first || first !== tokens.at(-1)) return [];
  const message = "the file declares nothing, as its headers hold only macros";
  return [{ code: "nothing-declared", span: first.span, message }];
}
