// The worker's end of a call. `page/runner.ts` is the other.

import { NOT_IMPLEMENTED } from "@dragonet/language/internal";

export type Service = Record<string, (...inputs: never[]) => unknown>;

export type Reply = { id: number } & ({ value: unknown } | { failure: string });

export function serve(service: Service): void {
  addEventListener("message", async ({ data: { id, name, inputs } }) => {
    try {
      const method = service[name];
      if (!method) throw new Error(`the worker cannot ${name}`);
      postMessage({ id, value: await Reflect.apply(method, service, inputs) } satisfies Reply);
    } catch (error) {
      postMessage({ id, failure: explain(error) } satisfies Reply);
    }
  });
}

export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (/call stack|too much recursion/i.test(error.message)) {
    return "the browser's stack overflowed: the input nests too deeply, or a recursion never ends";
  }
  const plain = error.name === NOT_IMPLEMENTED || error.name === "Error";
  return plain ? error.message : `${error.name}: ${error.message}`;
}
