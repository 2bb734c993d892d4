// MARS's `.eqv`, `.macro` and `.include`, expanded a line at a time before anything is assembled.
// Only a source that mentions one of them comes this way.

import { LIMITS } from "../layout.ts";
import type { Source } from "../program.ts";
import { type Diagnostic, type DiagnosticCode, quote } from "./diagnostics.ts";
import { formsOf } from "./forms.ts";
import { type Line, labelsEnd, splitList, type Token, tokenize } from "./tokens.ts";

/** Finds the file that `.include "name"` in `from` means. */
export type Include = (name: string, from: Source) => Source | undefined;

interface Expansion {
  readonly lines: readonly Line[];
  readonly macros: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** False if text is missing, so that later errors would be about its absence. */
  readonly complete: boolean;
}

interface Macro {
  readonly name: Token;
  readonly parameters: readonly string[];
  readonly body: Line[];
  /** Each use gets its own copy of these. */
  readonly labels: Set<string>;
}

/** One of the three directives, outside any comment or string. */
const DIRECTIVE = /^[^#"\n]*?(?<![\w.$])\.(?:eqv|macro|include)(?![\w.$])/im;

export function needsPreprocessing(text: string): boolean {
  return /\.(?:eqv|macro|include)/i.test(text) && DIRECTIVE.test(text);
}

export function preprocess(source: Source, include: Include | undefined): Expansion {
  const preprocessor = new Preprocessor(include);
  preprocessor.file(source);
  const { lines, macros, diagnostics, complete } = preprocessor;
  return { lines, macros: [...macros.keys()], diagnostics, complete };
}

class Preprocessor {
  readonly lines: Line[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Macros that share a name are told apart by how many parameters they have. */
  readonly macros = new Map<string, Map<number, Macro>>();
  complete = true;
  private readonly equivalents = new Map<string, readonly Token[]>();
  /** The files, macros and equivalents being expanded, none of which may be entered again. */
  private readonly active = new Set<string | Macro | readonly Token[]>();
  private defining: Macro | undefined;
  private uses = 0;
  private tokensLeft: number = LIMITS.expandedTokens;

  constructor(private readonly include: Include | undefined) {}

  file(source: Source): void {
    this.active.add(source.name);
    for (const line of tokenize(source)) {
      if (!this.complete) return;
      if (this.defining === undefined) this.line(line);
      else this.bodyLine(this.defining, line);
    }
    this.active.delete(source.name);
    if (this.defining !== undefined) {
      this.giveUp(this.defining.name, "bad-macro", "this macro has no .end_macro");
    }
  }

  private line(line: Line): void {
    const [first, name] = line.tokens;
    if (first?.text.toLowerCase() === ".eqv") {
      this.defineEquivalent(first, name, line.tokens.slice(2));
      return;
    }
    const tokens: Token[] = [];
    for (const token of line.tokens) this.substitute(token, tokens);
    const start = labelsEnd(tokens);
    const head = tokens[start];
    if (start > 0) this.lines.push({ ...line, tokens: tokens.slice(0, start) });
    if (head === undefined || !this.complete) return;
    const rest = tokens.slice(start + 1);
    const directive = head.text.toLowerCase();
    if (directive === ".eqv") this.line({ ...line, tokens: line.tokens.slice(start) });
    else if (directive === ".include") this.includeFile(head, rest);
    else if (directive === ".macro") this.beginMacro(head, rest);
    else if (directive === ".end_macro") this.report(head, "bad-macro", "no .macro is open here");
    else if (!this.use(head, rest, line)) this.lines.push({ ...line, tokens: tokens.slice(start) });
  }

  private defineEquivalent(directive: Token, name: Token | undefined, rest: Token[]): void {
    const value = rest[0]?.text === "," ? rest.slice(1) : rest;
    if (name !== undefined && isName(name) && value.length > 0)
      this.equivalents.set(name.text, value);
    else this.report(directive, "bad-operands", ".eqv takes a name, then what it stands for");
  }

  private substitute(token: Token, output: Token[]): void {
    if (--this.tokensLeft < 0) {
      this.giveUp(
        token,
        "too-large",
        `the source expands to more than ${LIMITS.expandedTokens} tokens`,
      );
    }
    if (!this.complete) return;
    const value = this.equivalents.get(token.text);
    if (value === undefined || this.active.has(value)) output.push(token);
    else if (this.hasRoom(token)) {
      this.active.add(value);
      value.forEach(({ text, spaced }, index) => {
        this.substitute({ ...token, text, spaced: index === 0 ? token.spaced : spaced }, output);
      });
      this.active.delete(value);
    }
  }

  private includeFile(directive: Token, [file, extra]: Token[]): void {
    const name = /^"(.+)"$/.exec(file?.text ?? "")?.[1];
    if (file === undefined || name === undefined || extra !== undefined) {
      this.giveUp(directive, "bad-include", ".include takes a file name in double quotes");
      return;
    }
    const source = this.include?.(name, directive.place.source);
    if (source === undefined) this.giveUp(file, "bad-include", `cannot read ${quote(name)}`);
    else if (this.active.has(source.name))
      this.giveUp(file, "bad-include", `${quote(name)} ends up including itself`);
    else if (this.hasRoom(file)) this.file(source);
  }

  private beginMacro(directive: Token, [name, ...rest]: Token[]): void {
    if (name === undefined || !isName(name)) {
      this.giveUp(directive, "bad-macro", ".macro takes a name, then any parameters");
      return;
    }
    const parameters = rest.filter(({ text }) => !"(),".includes(text));
    for (const parameter of parameters.filter(({ text }) => !/^[%$]./.test(text))) {
      this.report(parameter, "bad-macro", `a parameter starts with %, as in %${parameter.text}`);
    }
    this.defining = {
      name,
      parameters: parameters.map(({ text }) => text),
      body: [],
      labels: new Set(),
    };
    const namesakes = this.macros.get(name.text) ?? new Map<number, Macro>();
    // As in MARS, the first definition stands, so a file of macros may be included twice.
    if (!namesakes.has(parameters.length)) namesakes.set(parameters.length, this.defining);
    this.macros.set(name.text, namesakes);
  }

  private bodyLine(macro: Macro, line: Line): void {
    const start = labelsEnd(line.tokens);
    const head = line.tokens[start];
    for (const token of line.tokens.slice(0, start))
      if (isName(token)) macro.labels.add(token.text);
    if (head?.text.toLowerCase() === ".macro") {
      this.giveUp(
        head,
        "bad-macro",
        `the macro ${quote(macro.name.text)} needs its .end_macro first`,
      );
    } else if (head?.text.toLowerCase() === ".end_macro") {
      macro.body.push({ ...line, tokens: line.tokens.slice(0, start) });
      this.defining = undefined;
    } else macro.body.push(line);
  }

  /** Expands a use of a macro, and says whether the line was one. */
  private use(name: Token, rest: Token[], { site }: Line): boolean {
    const namesakes = this.macros.get(name.text);
    if (namesakes === undefined) return false;
    const values = splitList(rest);
    const macro = namesakes.get(values.length);
    if (macro === undefined || this.active.has(macro)) {
      if (formsOf(name.text) !== undefined) return false;
      const counts = [...namesakes.keys()].join(" or ");
      const mistake = macro ? "uses itself" : `takes ${counts} argument(s), not ${values.length}`;
      this.report(name, "bad-macro", `the macro ${quote(name.text)} ${mistake}`);
    } else if (this.hasRoom(name)) {
      const suffix = `_M${this.uses++}`;
      const bindings = new Map(
        macro.parameters.map((parameter, n) => [parameter, values[n] ?? []]),
      );
      this.active.add(macro);
      for (const line of macro.body) {
        if (!this.complete) break;
        this.line({ tokens: instantiate(macro, line, bindings, suffix), site, body: line.site });
      }
      this.active.delete(macro);
    }
    return true;
  }

  private hasRoom(token: Token): boolean {
    if (this.active.size < LIMITS.nesting) return true;
    this.giveUp(token, "too-large", `macros and files are nested more than ${LIMITS.nesting} deep`);
    return false;
  }

  private report({ place, column }: Token, code: DiagnosticCode, message: string): void {
    this.diagnostics.push({ file: place.source.name, line: place.line, column, code, message });
    if (this.diagnostics.length > LIMITS.diagnostics) this.complete = false;
  }

  private giveUp(token: Token, code: DiagnosticCode, message: string): void {
    if (this.complete) this.report(token, code, message);
    this.complete = false;
  }
}

function isName({ text }: Token): boolean {
  return /^[\p{L}_.$]/u.test(text);
}

function instantiate(
  { labels }: Macro,
  { tokens }: Line,
  bindings: ReadonlyMap<string, readonly Token[]>,
  suffix: string,
): Token[] {
  const mnemonic = labelsEnd(tokens);
  return tokens.flatMap((token, index) => {
    const value = bindings.get(token.text);
    if (value !== undefined)
      return value.map((part, n) => (n === 0 ? { ...part, spaced: token.spaced } : part));
    const renamed = labels.has(token.text) && index !== mnemonic;
    return renamed ? { ...token, text: token.text + suffix } : token;
  });
}
