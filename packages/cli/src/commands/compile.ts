import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { compileFile } from "../compile-file.ts";
import type { Kit } from "../kit.ts";
import { withLargeStack } from "../large-stack.ts";
import { type CompilerFlags, chooseCompiler } from "../optimiser.ts";
import type { Product } from "../pipeline.ts";
import { STDOUT, writeAll } from "../terminal.ts";
import { UsageError } from "../usage.ts";

interface CompileOptions extends CompilerFlags {
  emit: Product["form"];
  json?: boolean;
  output?: string;
}

export async function compileCommand(
  file: string,
  { emit, json, optimise, output, mine }: CompileOptions,
  kit: Kit,
): Promise<number> {
  if (output && existsSync(output) && realpathSync(output) === realpathSync(file)) {
    throw new UsageError(`-o ${output} would overwrite the source`);
  }
  const stages = await chooseCompiler(kit, { optimise, mine });
  return withLargeStack(async () => {
    const product = compileFile(file, stages, emit);
    if (!product) return 1;
    const text = `${(await (json ? asJson(product) : asText(product))).trimEnd()}\n`;
    if (output) writeFileSync(output, text);
    else writeAll(STDOUT, text);
    return 0;
  });
}

async function asJson({ value }: Product): Promise<string> {
  return (await import("@dragonet/harness/wire")).encode(value);
}

async function asText(product: Product): Promise<string> {
  if (product.form === "asm") return product.value;
  if (product.form === "ir")
    return (await import("@dragonet/tac/text")).printProgram(product.value);
  const printers = await import("@dragonet/language/print");
  switch (product.form) {
    case "tokens":
      return printers.printTokens(product.value);
    case "ast":
      return printers.printProgram(product.value);
    case "symbols":
      return printers.printResolution(product.value);
    case "types":
      return printers.printTypedProgram(product.value);
    case "attributes":
      return printers.printAttributes(product.program, product.value);
  }
}
