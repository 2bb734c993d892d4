// Reads a grammar file that is divided into modules:
//
//   %module Loops ;                          // the first module is the main one
//   %whitespace W <- Blanks.Any ;
//   S <= Base.S ;                            // also <- and <=*
//   S :/= 'while' B 'do' S ;                 // a deleter
//   %import <- Lexemes ;                     // every name that a module defines
//
// A module's start is the head of its first rule or import, unless it has a `%start`.

import type { Span } from "../span.ts";
import type * as ebnf from "./ebnf.ts";
import type { Casing } from "./front-end.ts";
import { readAlternatives } from "./grammar-reader.ts";
import { GrammarError, type Word, Words } from "./grammar-words.ts";
import { readCasing } from "./keyword-case.ts";
import type { Body, Element, Import, Module, Name, Specification } from "./modules.ts";

const MAX_IMPORTS = 2000;

const ARROWS = [
  ["<-", "reference"],
  ["<=", "clone"],
  ["<=*", "recursive"],
] as const;

/** A module, and what is needed only while it is read. */
interface Draft {
  module: Module;
  start: Word | null;
  casing: Casing;
  /** The terminals that `casing` applies to. None means all. */
  keywords: string[];
  wholes: { mode: Import["mode"]; source: Word }[];
}

/** Throws a `GrammarError` at the first fault. The main module is the first, unless it is named. */
export function readModules(text: string, main?: string): Specification {
  const drafts = readDrafts(text);
  importWholes(drafts);
  checkImports(drafts);
  const draft = main === undefined ? [...drafts.values()][0] : drafts.get(main);
  if (!draft) {
    throw new GrammarError(`there is no module ${main}`, { start: 0, end: 0, line: 1, column: 1 });
  }
  const { module, start } = draft;
  if (!start) throw new GrammarError(`the main module has no rule, and no %start`, module.span);
  const modules = [...drafts.values()].map(({ module }) => module);
  return { start: nameIn(module, start), modules };
}

/** For one file of several, whose imports may come from the others. */
export function checkModuleSyntax(text: string): void {
  readDrafts(text);
}

function readDrafts(text: string): Map<string, Draft> {
  const words = new Words(text, null);
  const drafts = new Map<string, Draft>();
  const atHeader = (): boolean =>
    words.peek().kind === "declaration" && words.peek().name === "module";
  do {
    if (!atHeader()) throw words.unexpected("%module and a name");
    words.next();
    const { name, span } = readName(words, "the name of the module");
    if (drafts.has(name)) throw new GrammarError(`there is already a module ${name}`, span);
    if (name.endsWith("'")) throw new GrammarError("a module's name cannot have a prime", span);
    words.expect(";", "to end %module");
    const module = { name, span, whitespace: null, productions: [], imports: [], deleters: [] };
    const draft: Draft = { module, start: null, casing: "exact", keywords: [], wholes: [] };
    drafts.set(name, draft);
    while (words.peek().kind !== "end" && !atHeader()) {
      if (words.peek().kind === "declaration") readDeclaration(words, draft);
      else readStatement(words, draft);
    }
  } while (words.peek().kind !== "end");
  return drafts;
}

function readDeclaration(words: Words, draft: Draft): void {
  const { module } = draft;
  const { name, span } = words.peek();
  if (name === "keywords") {
    if (module.productions.length > 0)
      throw new GrammarError("put %keywords before the rules", span);
    draft.casing = readCasing(words);
    draft.keywords = words.terminals();
  } else if (name === "whitespace") {
    if (module.whitespace) throw new GrammarError(`${module.name} already has %whitespace`, span);
    words.next();
    const head = readName(words, "a name for the white space");
    words.expect("<-");
    module.whitespace = readImport(words, module, head, "reference");
  } else if (name === "start") {
    words.next();
    draft.start = readName(words, "the name of a rule");
  } else if (name === "import") {
    words.next();
    const mode = readArrow(words);
    if (!mode) throw words.unexpected("<-, <= or <=*");
    draft.wholes.push({ mode, source: readName(words, "the name of a module") });
  } else throw words.unexpected("%module, %whitespace, %import, %start or %keywords");
  words.expect(";", `to end %${name}`);
}

// Statement ::= name ( Arrow qualified | ( '::=' | ':/=' ) Alternatives ) ';'
function readStatement(words: Words, draft: Draft): void {
  const { module } = draft;
  const word = readName(words, "the name of a rule");
  const head = { module: module.name, name: word.name };
  const mode = readArrow(words);
  if (mode) module.imports.push(readImport(words, module, word, mode));
  else {
    const deleting = words.accept(":/=");
    if (!deleting && !words.accept("::=")) throw words.unexpected("::=, :/=, <-, <= or <=*");
    for (const { items, span } of readAlternatives(words, 0)) {
      const body = bodyOf(items, draft);
      if (deleting) module.deleters.push({ head, body, span });
      else module.productions.push({ head, body });
    }
  }
  draft.start ??= word;
  words.expect(";", `to end the rule for ${word.name}`);
}

function readArrow(words: Words): Import["mode"] | undefined {
  return ARROWS.find(([arrow]) => words.accept(arrow))?.[1];
}

function readImport(words: Words, into: Module, head: Word, mode: Import["mode"]): Import {
  const [module, name] = words.peek().name.split(".");
  if (words.peek().kind !== "nonterminal" || !module || !name) {
    throw words.unexpected("a name with its module, as in M.X");
  }
  const { span } = words.next();
  return { head: { module: into.name, name: head.name }, mode, source: { module, name }, span };
}

function readName(words: Words, wanted: string): Word {
  const { kind, name } = words.peek();
  if (kind !== "nonterminal" || name.includes(".")) throw words.unexpected(wanted);
  return words.next();
}

function nameIn(module: Module, { name, span }: { name: string; span: Span }): Name {
  if (name.includes(".")) throw new GrammarError(`import ${name} under a name of its own`, span);
  return { kind: "nonterminal", module: module.name, name, span };
}

function bodyOf(items: ebnf.Item[], draft: Draft): Body {
  return items.flatMap((item): Element[] => {
    if ("alternatives" in item) {
      if (item.characters) return [{ kind: "characters", ...item.characters }];
      const alternatives = item.alternatives.map(({ items }) => bodyOf(items, draft));
      return [{ kind: item.kind, alternatives }];
    }
    if (item.kind === "action") return [];
    if (item.kind === "nonterminal") return [nameIn(draft.module, item)];
    const listed = draft.keywords.length === 0 || draft.keywords.includes(item.name);
    return [{ kind: "terminal", name: item.name, casing: listed ? draft.casing : "exact" }];
  });
}

function definedNames({ productions, imports }: Module): Set<string> {
  return new Set([...productions, ...imports].map(({ head }) => head.name));
}

function sourceOf(drafts: Map<string, Draft>, into: Module, name: string, span: Span): Module {
  const source = drafts.get(name)?.module;
  if (!source) throw new GrammarError(`there is no module ${name}`, span);
  if (source === into) throw new GrammarError(`${name} cannot import from itself`, span);
  return source;
}

/** What a module defines includes what it gets by `%import`, so this repeats until it settles. */
function importWholes(drafts: Map<string, Draft>): void {
  const wholes = [...drafts.values()].flatMap(({ module, wholes }) =>
    wholes.map((whole) => ({ ...whole, module, done: new Set<string>() })),
  );
  let count = 0;
  for (let known = -1; known < count; ) {
    known = count;
    for (const { module, mode, source, done } of wholes) {
      const { name: from, span } = source;
      for (const name of definedNames(sourceOf(drafts, module, from, span))) {
        if (done.has(name)) continue;
        done.add(name);
        const head = { module: module.name, name };
        module.imports.push({ head, mode, source: { module: from, name }, span });
        if (++count > MAX_IMPORTS) throw new GrammarError(`over ${MAX_IMPORTS} imports`, span);
      }
    }
  }
}

function checkImports(drafts: Map<string, Draft>): void {
  const all = [...drafts.values()].flatMap(({ module }) =>
    [module.whitespace ?? [], module.imports].flat().map((one) => ({ module, ...one })),
  );
  const extra = all[MAX_IMPORTS];
  if (extra) throw new GrammarError(`over ${MAX_IMPORTS} imports`, extra.span);
  for (const { module, source, span } of all) sourceOf(drafts, module, source.module, span);
}
