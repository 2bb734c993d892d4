// Reading a grammar file for a command, and reporting what is wrong with it.

import { printable, printError, printMessages } from "@dragonet/cli";
import { InputError, readText } from "@dragonet/harness/files";
import {
  type cfg,
  type Expansion,
  expandBrackets,
  GrammarError,
  readGrammarFile,
  TooLarge,
} from "@dragonet/language";
import type { Draft } from "../10-grammar-transforms/src/draft.ts";
import { groupByPrecedence, levelOf } from "../10-grammar-transforms/src/precedence.ts";

export const MAX_FILE_BYTES = 2 ** 20;
const MAX_PRODUCTIONS = 2000;
const MAX_BODY = 200;

export interface Loaded extends Expansion {
  path: string;
  precedence: cfg.PrecedenceLevel[];
}

/** Runs a command on a grammar file, and returns the exit status. */
export function withGrammar(path: string, command: (loaded: Loaded) => void): number {
  const text = readText(path, MAX_FILE_BYTES);
  try {
    const { rules, precedence } = readGrammarFile(text);
    const expansion = expandBrackets(rules);
    checkSize(expansion);
    command({ ...expansion, path, precedence });
    return 0;
  } catch (error) {
    if (error instanceof TooLarge) throw new InputError(`${path}: ${error.message}`);
    if (!(error instanceof GrammarError)) throw error;
    const { span, problem } = error;
    const length = span.end - span.start;
    printMessages({ name: path, text }, [{ ...span, length, code: "grammar", message: problem }]);
    return 1;
  }
}

/** A declaration that fits no production is most likely a slip, so it gets a warning. */
export function applyPrecedence(draft: Draft, { path, grammar, precedence }: Loaded): void {
  for (const { fixity, operators } of precedence) {
    for (const name of operators) {
      const alone = [{ fixity, operators: [name] }];
      if (grammar.productions.some(({ head, body }) => levelOf(head, body, alone))) continue;
      printError(
        printable(`${path}: warning: no production has the shape for %${fixity} '${name}'`),
      );
    }
  }
  groupByPrecedence(draft, precedence);
}

function checkSize({ grammar, spans }: Expansion): void {
  const extra = spans[MAX_PRODUCTIONS];
  if (extra) throw new GrammarError(`a grammar may have ${MAX_PRODUCTIONS} productions`, extra);
  const long = spans[grammar.productions.findIndex(({ body }) => body.length > MAX_BODY)];
  if (long) throw new GrammarError(`a production may have ${MAX_BODY} symbols`, long);
}
