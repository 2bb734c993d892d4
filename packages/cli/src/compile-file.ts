import { readText } from "@dragonet/harness/files";
import { isError } from "@dragonet/language";
import { printMessages, type SourceFile } from "./messages.ts";
import { compile, type Product, type Stages } from "./pipeline.ts";

const MAX_C_BYTES = 4 * 2 ** 20;

export function readSourceFile(name: string, maxBytes: number): SourceFile {
  return { name, text: readText(name, maxBytes) };
}

/** Prints the diagnostics, and returns null if any is an error. */
export function compileFile(name: string, stages: Stages, form: Product["form"]): Product | null {
  const file = readSourceFile(name, MAX_C_BYTES);
  const { product, diagnostics } = compile(file.text, stages, form);
  const messages = diagnostics.map((diagnostic) => {
    const { code, message, span } = diagnostic;
    return { ...span, length: span.end - span.start, code, message, warning: !isError(diagnostic) };
  });
  printMessages(file, messages);
  return product;
}
