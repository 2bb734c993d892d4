// A resolution is judged by the declaration that each name is bound to. Ids are free, so long as
// symbols correspond one to one, and so do the scopes that hold them. Other scopes are free too.

import { compareDiagnostics, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import {
  type Resolution,
  type Resolved,
  required,
  type ScopeId,
  type Span,
  type SymbolInfo,
} from "@dragonet/language";

export interface ExpectedBindings {
  resolution: Resolution;
  /** Where each bound name is written, in order. */
  occurrences: Span[];
}

export function judgeBindings(output: Resolved, expected: ExpectedBindings): Judgement {
  const diagnostics = compareDiagnostics(output.diagnostics, [], "column");
  if (diagnostics.verdict !== "passed") return diagnostics;
  const flaw = findFlaw(output.resolution);
  if (flaw) return wrong(flaw);

  const comparison = new Comparison(output.resolution, expected.resolution);
  for (const span of expected.occurrences) {
    const difference = comparison.differenceAt(span.start);
    if (difference) return wrong(`at ${placeOf(span)}, ${difference}`, span);
  }
  const extra = Object.keys(output.resolution.bindings).find(
    (offset) => !Object.hasOwn(expected.resolution.bindings, offset),
  );
  return extra ? wrong(`offset ${extra} is bound, but has no name that this stage binds`) : PASSED;
}

/** Why the tables do not hang together, or null if they do. */
function findFlaw({ symbols, scopes }: Resolution): string | null {
  for (const table of [symbols, scopes]) {
    const misfiled = Object.entries(table).find(([key, { id }]) => key !== String(id));
    if (misfiled) return `the entry under the key ${misfiled[0]} has the id ${misfiled[1].id}`;
  }
  const roots = Object.values(scopes).filter(({ parent }) => parent === null);
  const [root] = roots;
  if (root?.kind !== "file" || roots.length > 1) return "the file scope alone must have no parent";

  const rooted = new Set<ScopeId | null>([root.id]);
  for (const scope of Object.values(scopes)) {
    const path = new Set<ScopeId | null>();
    for (let id: ScopeId | null = scope.id; !rooted.has(id); id = scopes[id]?.parent ?? null) {
      if (id === null || path.has(id)) return `scope ${scope.id} is not inside the file scope`;
      path.add(id);
    }
    for (const id of path) rooted.add(id);
  }
  return null;
}

class Comparison {
  private readonly symbols = new Pairing();
  private readonly scopes = new Pairing();

  constructor(
    private readonly actual: Resolution,
    private readonly expected: Resolution,
  ) {}

  differenceAt(offset: number): string | null {
    const wanted = required(symbolAt(this.expected, offset), "expected symbol");
    const got = symbolAt(this.actual, offset);
    const subject = describe(wanted);
    if (!got) return `expected ${subject}, but nothing is bound`;
    if (describe(got) !== subject) return `expected ${subject}, but got ${describe(got)}`;
    if (show(bounds(got)) !== show(bounds(wanted))) {
      return `${subject} should span the offsets ${show(bounds(wanted))}, not ${show(bounds(got))}`;
    }
    if (got.library !== wanted.library) return `${subject} should have library: ${wanted.library}`;
    if (this.symbols.pair(got, wanted, ({ id }) => id)) return `${subject} has two symbols`;

    const kind = this.expected.scopes[wanted.scope]?.kind;
    const gotKind = this.actual.scopes[got.scope]?.kind ?? "missing";
    if (gotKind !== kind) return `${subject} should be in a ${kind} scope, not a ${gotKind} one`;
    const other = this.scopes.pair(got, wanted, ({ scope }) => scope);
    if (!other) return null;
    const should = other.scope === wanted.scope ? "should" : "should not";
    return `${subject} ${should} be in the same scope as ${describe(other)}`;
  }
}

/** Checks that two sets of ids correspond one to one. */
class Pairing {
  private readonly byActual = new Map<number, SymbolInfo>();
  private readonly byExpected = new Map<number, SymbolInfo>();

  /** Returns an earlier expected symbol that this pair contradicts, if there is one. */
  pair(got: SymbolInfo, wanted: SymbolInfo, idOf: (of: SymbolInfo) => number): SymbolInfo | null {
    const viaActual = this.byActual.get(idOf(got));
    const viaExpected = this.byExpected.get(idOf(wanted));
    if (viaActual !== viaExpected) return viaActual ?? viaExpected ?? null;
    this.byActual.set(idOf(got), wanted);
    this.byExpected.set(idOf(wanted), wanted);
    return null;
  }
}

function symbolAt({ bindings, symbols }: Resolution, offset: number): SymbolInfo | undefined {
  const id = bindings[offset];
  return id === undefined ? undefined : symbols[id];
}

function bounds({ span }: SymbolInfo): number[] {
  return [span.start, span.end];
}

function describe({ kind, name, span }: SymbolInfo): string {
  return `the ${kind} ${show(name)} declared at ${placeOf(span)}`;
}

function placeOf({ line, column }: Span): string {
  return `${line}:${column}`;
}
