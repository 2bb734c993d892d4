// What the checker knows at the point that it has reached.
//
// The checker makes one pass, in source order, because in C what a type means depends on where you
// are: a struct is incomplete until its closing brace, and `int a[]` may gain a length later.

import {
  type ast,
  briefType,
  type Diagnostic,
  type DiagnosticCode,
  ERROR,
  isComplete,
  type Member,
  type Records,
  type Resolution,
  required,
  type Span,
  type SymbolId,
  type SymbolInfo,
  sizeOf,
  type Type,
  type typed,
} from "@dragonet/language";

export class Context {
  readonly diagnostics: Diagnostic[] = [];
  /** The layout of each struct that is complete so far. */
  readonly records: Records = {};
  /** The members of those structs, by name. */
  readonly members = new Map<SymbolId, Map<string, Member>>();
  /** Structs with a member that was reported. Their size and their list of members mean nothing. */
  readonly flawed = new Set<SymbolId>();
  /** For each function and global, what all its declarations so far say together. */
  readonly linked = new Map<SymbolId, Type>();
  readonly globals = new Map<SymbolId, typed.Variable>();
  /** The function being checked, and what it returns. */
  function: SymbolId | null = null;
  returns: Type = ERROR;

  // The rest is for the extensions.

  /** Records with a `const` member, and records with a flexible array member, at any depth. */
  readonly readOnly = new Set<SymbolId>();
  readonly flexible = new Set<SymbolId>();
  /** The enums that are complete so far, and each enumerator's value: null after a mistake. */
  readonly enums = new Map<SymbolId, Type>();
  readonly enumerators = new Map<SymbolId, number | null>();
  /** The `switch`es around this point, innermost last, with the subject's type and their cases. */
  readonly switches: { type: Type; taken: Set<number | "default"> }[] = [];
  readonly registers = new Set<SymbolId>();
  /** For each function, its `static` locals. */
  readonly staticLocals = new Map<SymbolId | null, typed.Variable[]>();
  /** The names that are `static` at file scope, and the functions that are ever `inline`. */
  readonly internal = new Map<SymbolId, SymbolInfo>();
  readonly inline = new Map<SymbolId, SymbolInfo>();
  /** Names with a file-scope declaration that is `extern`, or is not `inline`. */
  readonly notOnlyInline = new Set<SymbolId>();
  /** The specifiers whose storage class has been reported. */
  readonly badStorage = new Set<ast.Specifier[]>();

  private readonly resolution: Resolution;
  private readonly visible = new Map<SymbolId, Type | undefined>();
  private readonly localNames = new Set<string>();
  /** How to take back what the open scopes have declared. */
  private readonly undo: (() => void)[] = [];
  private nodeCount = 0;

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  newId(): typed.NodeId {
    return this.nodeCount++;
  }

  /** The symbol of the name at `span`. */
  symbolAt(span: Span): SymbolInfo {
    const id = required(this.resolution.bindings[span.start], "binding");
    return required(this.resolution.symbols[id], "symbol");
  }

  /** The type that the declarations in scope give a symbol. */
  typeOf(symbol: SymbolId): Type | undefined {
    return this.visible.get(symbol);
  }

  /** Gives a symbol a type until the end of the innermost `inScope`. */
  setType(symbol: SymbolId, type: Type): void {
    const before = this.visible.get(symbol);
    this.undo.push(() => this.visible.set(symbol, before));
    this.visible.set(symbol, type);
  }

  /** Notes that a local hides any global of this name, until the innermost `inScope` ends. */
  hide(name: string): void {
    if (this.localNames.has(name)) return;
    this.localNames.add(name);
    this.undo.push(() => this.localNames.delete(name));
  }

  /** Brings a global back into sight, and says whether it was hidden. */
  reveal(name: string): boolean {
    if (!this.localNames.delete(name)) return false;
    this.undo.push(() => this.localNames.add(name));
    return true;
  }

  /** A prototype inside a block says more about a function only until the block ends. */
  inScope<Result>(body: () => Result): Result {
    const mark = this.undo.length;
    const result = body();
    for (const takeBack of this.undo.splice(mark).reverse()) takeBack();
    return result;
  }

  hasSize(type: Type): boolean {
    return isComplete(type, this.records);
  }

  sizeOf(type: Type): number {
    return sizeOf(type, this.records);
  }

  /** Whether this is a flawed struct, or an array of them. */
  isFlawed(type: Type): boolean {
    if (type.kind === "array") return this.isFlawed(type.element);
    return type.kind === "record" && this.flawed.has(type.id);
  }

  isFlexible(type: Type): boolean {
    return type.kind === "record" && this.flexible.has(type.id);
  }

  report(code: DiagnosticCode, span: Span, message: string): void {
    this.diagnostics.push({ code, span, message });
  }

  /** Reports a mistake in a type, and returns the type that stands for it. */
  badType(code: DiagnosticCode, span: Span, message: string): Type {
    this.report(code, span, message);
    return ERROR;
  }

  /** Reports a mistake in an expression, and returns the expression that stands for it. */
  badExpression(code: DiagnosticCode, span: Span, message: string): typed.Expression {
    this.report(code, span, message);
    return this.silenced(span);
  }

  /** An expression of the error type, for a mistake that has been reported already. */
  silenced(span: Span): typed.Expression {
    return this.constant(0, ERROR, span);
  }

  constant(value: number, type: Type, span: Span): typed.Expression {
    return { kind: "constant", id: this.newId(), span, type, value };
  }
}

/** Whether a mistake has been reported in any of these. */
export function anyError(...expressions: typed.Expression[]): boolean {
  return expressions.some(({ type }) => type.kind === "error");
}

/** A type as it appears in a message. */
export function quote(type: Type): string {
  return `'${briefType(type)}'`;
}
