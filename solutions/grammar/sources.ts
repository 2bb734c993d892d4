// Several files read as one text, so that a span anywhere in it can be traced back to its file.

import { printMessages } from "@dragonet/cli";
import { InputError, readText } from "@dragonet/harness/files";
import { GrammarError, TooLarge } from "@dragonet/language";
import { Positions } from "../01-lexer/src/positions.ts";
import type { Problem } from "../11-grammar-modules/src/runtime/tables.ts";
import { MAX_FILE_BYTES } from "./load.ts";

export class Sources {
  readonly text: string;

  constructor(readonly files: { name: string; text: string }[]) {
    this.text = files.map(({ text }) => text).join("\n");
  }

  static read(paths: string[]): Sources {
    return new Sources(paths.map((name) => ({ name, text: readText(name, MAX_FILE_BYTES) })));
  }

  report(problems: Problem[], code: string, warning = false): void {
    let base = 0;
    for (const file of this.files) {
      const positions = new Positions(file.text);
      const messages = problems
        .filter(({ span }) => base <= span.start && span.start <= base + file.text.length)
        .map(({ message, span: { start, end } }) => {
          const { line, column } = positions.span(start - base, end - base);
          return { line, column, length: end - start, code, message, warning };
        });
      printMessages(file, messages);
      base += file.text.length + 1;
    }
  }

  /** Runs a command, and returns its exit status, or 1 after a fault in a grammar. */
  guard(command: () => number): number {
    try {
      return command();
    } catch (error) {
      if (error instanceof TooLarge)
        throw new InputError(`${this.files[0]?.name}: ${error.message}`);
      if (!(error instanceof GrammarError)) throw error;
      this.report([{ message: error.problem, span: error.span }], "grammar");
      return 1;
    }
  }
}
