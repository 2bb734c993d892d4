// Questions that each have a flag. They are asked only on a terminal, and only if the flag is absent.

import { UsageError } from "@dragonet/cli";
import { explainError, InputError, messageOf } from "@dragonet/harness/files";
import inquirer from "inquirer";

export class Interview {
  constructor(private readonly interactive: boolean) {}

  /** `read` checks a flag and a typed answer alike, and throws what is wrong with it. */
  async text<T>(
    flag: string,
    given: string | undefined,
    message: string,
    usual: string,
    read: (text: string) => T,
  ): Promise<T> {
    const validate = (text: string): string | true => {
      try {
        read(text.trim());
        return true;
      } catch (error) {
        return explainError(error) ?? messageOf(error);
      }
    };
    if (given !== undefined || !this.interactive) {
      const verdict = validate(given ?? usual);
      if (verdict !== true) throw new UsageError(`${flag}: ${verdict}`);
      return read((given ?? usual).trim());
    }
    const { answer } = await inquirer
      .prompt<{ answer: string }>({
        type: "input",
        name: "answer",
        message,
        default: usual || undefined,
        validate,
      })
      .catch(abandon);
    return read(answer.trim());
  }

  /** If there is a usual choice, at least one must be made. */
  async several(message: string, names: string[], usual: string[]): Promise<string[]> {
    if (!this.interactive || names.length === 0) return usual;
    const choices = names.map((value) => ({ value, checked: usual.includes(value) }));
    const question = { message, choices, pageSize: 15, required: usual.length > 0 };
    const { answer } = await inquirer
      .prompt<{ answer: string[] }>({ type: "checkbox", name: "answer", ...question })
      .catch(abandon);
    return answer;
  }
}

function abandon(error: unknown): never {
  const stopped = error instanceof Error && error.name === "ExitPromptError";
  throw stopped ? new InputError("stopped, and nothing was written") : error;
}
