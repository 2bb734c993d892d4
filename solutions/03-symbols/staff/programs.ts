// Cases that are C programs. A name may have a mark straight after it, as in `x/*1*/`. Two
// occurrences of a name are one symbol if their marks are the same, and two if they differ.

import { type CaseFile, confirmDiagnostics, preparer } from "@dragonet/harness/lab";
import type { ExpectedBindings } from "@dragonet/labs/03-symbols/judge/bindings";
import { bindingsPart, errorsPart } from "@dragonet/labs/03-symbols/lab";
import type { Resolution, SymbolId } from "@dragonet/language";
import { parserInput, resolverInput } from "../../inputs.ts";
import { resolve } from "../src/index.ts";

export const bindingsPreparer = preparer(bindingsPart, (file) => {
  const args = resolverInput(file.text);
  const { resolution, diagnostics } = resolve(...args);
  confirmDiagnostics(file, "symbols", diagnostics);
  if (diagnostics.length > 0) throw new Error("a case with errors belongs to the errors part");
  confirmMarks(file, resolution);
  return { args, expected: expectBindings(file.text, resolution) };
});

export const errorsPreparer = preparer(errorsPart, (file) => {
  const args = resolverInput(file.text);
  const { diagnostics } = resolve(...args);
  confirmDiagnostics(file, "symbols", diagnostics);
  if (diagnostics.length === 0)
    throw new Error("a case with no error belongs to the bindings part");
  return { args, expected: diagnostics };
});

export function expectBindings(source: string, resolution: Resolution): ExpectedBindings {
  const [tokens] = parserInput(source);
  const spans = tokens.map(({ span }) => span);
  return { resolution, occurrences: spans.filter(({ start }) => start in resolution.bindings) };
}

function confirmMarks(file: CaseFile, { bindings }: Resolution): void {
  const symbolOfMark = new Map<string, SymbolId>();
  const markOfSymbol = new Map<SymbolId, string>();
  for (const { 0: mark, index } of file.text.matchAll(/\w+\/\*\w+\*\//g)) {
    const symbol = bindings[index];
    if (symbol === undefined) throw new Error(`the reference does not bind ${mark}`);
    if ((symbolOfMark.get(mark) ?? symbol) !== symbol) {
      throw new Error(`the reference binds ${mark} to two symbols`);
    }
    if ((markOfSymbol.get(symbol) ?? mark) !== mark) {
      throw new Error(`the reference binds ${mark} and ${markOfSymbol.get(symbol)} to one symbol`);
    }
    symbolOfMark.set(mark, symbol);
    markOfSymbol.set(symbol, mark);
  }
}
