// What a name means leaves no choice, so this rewrites the reference's result.

import {
  type ast,
  type Resolution,
  type Resolved,
  required,
  type ScopeId,
} from "@dragonet/language";
import { resolve as reference } from "../../src/index.ts";

export function resolve(program: ast.Program): Resolved {
  const { resolution, diagnostics } = reference(program);
  if (diagnostics.length === 0) return { resolution: pruned(resolution), diagnostics };
  return {
    resolution: { symbols: {}, scopes: {}, bindings: {} },
    diagnostics: diagnostics.toReversed().map(({ code, span }) => {
      // Only where an error starts is fixed.
      return { code, span: { ...span, end: span.start }, message: `refused: ${code}` };
    }),
  };
}

function other(id: number): number {
  return 1_000_000 - 3 * id;
}

function pruned({ symbols, scopes, bindings }: Resolution): Resolution {
  const result: Resolution = { symbols: {}, scopes: {}, bindings: {} };
  const holding = new Set<ScopeId>();
  for (const [offset, id] of Object.entries(bindings)) {
    const symbol = required(symbols[id], "symbol");
    holding.add(symbol.scope);
    result.bindings[Number(offset)] = other(id);
    result.symbols[other(id)] = { ...symbol, id: other(id), scope: other(symbol.scope) };
  }
  const nearestKept = (id: ScopeId): ScopeId => {
    const { parent } = required(scopes[id], "scope");
    return parent === null || holding.has(id) ? id : nearestKept(parent);
  };
  for (const { id, kind, parent } of Object.values(scopes)) {
    if (nearestKept(id) !== id) continue;
    const above = parent === null ? null : other(nearestKept(parent));
    result.scopes[other(id)] = { id: other(id), kind, parent: above };
  }
  return result;
}
