// Refuses what a course has left out of the language, as far as syntax shows it.
//
// The parser reads every extension, so that a program hears "this needs the switch extension"
// instead of "syntax error". Passing structs and function pointers show only in types, and are
// left to the type checker, as are senseless mixtures such as `int char`.

import type * as ast from "./ast.ts";
import type { Diagnostic } from "./diagnostics.ts";
import type { Extension } from "./extensions.ts";
import { missingWordsOf } from "./headers.ts";
import type { Span } from "./span.ts";
import type { Keyword, Token } from "./tokens.ts";
import { type SyntaxNode, walk } from "./walk.ts";

interface Use {
  construct: string;
  extension: Extension;
  span: Span;
}

const KEYWORD_EXTENSIONS: Partial<Record<Keyword, Extension>> = {
  typedef: "typedef",
  static: "storage",
  extern: "storage",
  auto: "storage",
  const: "const",
  short: "integers",
  long: "integers",
  signed: "integers",
  float: "floating",
  double: "floating",
  _Bool: "c99",
  inline: "c99",
  register: "c99",
  restrict: "c99",
  volatile: "c99",
};

/** One diagnostic for each use, in source order. */
export function checkSubset(program: ast.Program, enabled: readonly Extension[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report = (uses: Use[]): void => {
    for (const { construct, extension, span } of uses) {
      if (enabled.includes(extension)) continue;
      const message = `${construct} needs the ${extension} extension, which is not switched on`;
      diagnostics.push({ code: "needs-extension", span, message });
    }
  };
  walk(program, (node) => {
    if (!("specifiers" in node)) return report(usesOf(node));
    const words = node.specifiers.filter((specifier) => specifier.kind === "keyword");
    const tooWide = findTooWide(words);
    // No extension would help with such a type, so none is suggested.
    if (tooWide) diagnostics.push(tooWide);
    else report(wordUses(words));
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

function wordUses(words: ast.KeywordSpecifier[]): Use[] {
  const isChar = words.some(({ keyword }) => keyword === "char");
  return words.flatMap(({ keyword, span }) =>
    keyword === "unsigned" && isChar
      ? use("'unsigned char'", "integers", span)
      : keywordUse(keyword, span),
  );
}

function usesOf(node: SyntaxNode): Use[] {
  if (!("kind" in node)) return [];
  const { span } = node;
  switch (node.kind) {
    case "switch":
    case "case":
    case "default":
      return use(`'${node.kind}'`, "switch", span);
    case "goto":
      return use("'goto'", "goto", span);
    case "label":
      return use("a label", "goto", span);
    case "enum":
      return use("'enum'", "enum", span);
    case "record":
      return node.keyword === "union" ? use("'union'", "union", span) : [];
    case "pointer":
      return node.qualifiers.flatMap((qualifier) => keywordUse(qualifier, span));
    case "integer":
      return node.type.endsWith("long") ? use("a long constant", "integers", span) : [];
    case "floating":
      return use("a floating constant", "floating", span);
    case "element":
    case "field":
      return use("a designated initialiser", "c99", span);
    case "compound-literal":
      return use("a compound literal", "c99", span);
    default:
      return [];
  }
}

function keywordUse(keyword: Keyword, span: Span): Use[] {
  const extension = KEYWORD_EXTENSIONS[keyword];
  return extension ? use(`'${keyword}'`, extension, span) : [];
}

function use(construct: string, extension: Extension, span: Span): Use[] {
  return [{ construct, extension, span }];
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
