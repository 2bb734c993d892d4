// The page's end of a call into a worker. Nothing that could run for ever runs in the page itself.

import { useEffect, useState } from "preact/hooks";
import type { Reply, Service } from "../worker/serve.ts";

/** A call that has run for this long is said to be slow, and a newer one does not wait for it. */
const PATIENCE_MS = 600;

interface Pending {
  since: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

export class Runner<S extends Service> {
  private code: Promise<string> | undefined;
  private worker: Worker | undefined;
  private readonly pending = new Map<number, Pending>();
  private calls = 0;

  constructor(private readonly script: string) {}

  async call<Name extends keyof S>(
    name: Name,
    ...inputs: Parameters<S[Name]>
  ): Promise<Awaited<ReturnType<S[Name]>>> {
    this.code ??= loadCode(this.script);
    const code = await this.code;
    this.worker ??= this.start(code);
    const id = this.calls++;
    this.worker.postMessage({ id, name, inputs });
    return await new Promise<ReturnType<S[Name]>>((resolve, reject) => {
      this.pending.set(id, { since: performance.now(), resolve, reject });
    });
  }

  /** Ends whatever is running. The next call starts a fresh worker. */
  stop(reason = "stopped"): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.pending.values()) reject(new Error(reason));
    this.pending.clear();
  }

  stopIfSlow(): void {
    const [oldest] = this.pending.values();
    if (oldest && performance.now() - oldest.since > PATIENCE_MS) this.stop();
  }

  private start(address: string): Worker {
    const worker = new Worker(address);
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      const call = this.pending.get(data.id);
      this.pending.delete(data.id);
      if ("failure" in data) call?.reject(new Error(data.failure));
      else call?.resolve(data.value);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      this.stop(event.message);
    };
    return worker;
  }
}

/** The address of a worker's code, which its script leaves on its own element. */
function loadCode(src: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src });
    script.onload = (): void => {
      resolve(
        URL.createObjectURL(new Blob([script.dataset.code ?? ""], { type: "text/javascript" })),
      );
      script.remove();
    };
    script.onerror = (): void => reject(new Error(`${src} did not load`));
    document.head.append(script);
  });
}

export interface Job<T> {
  /** The latest result, which stays while the next is worked out. */
  value?: T;
  failure?: string;
  slow?: boolean;
}

/** Runs `work` again shortly after any of `inputs` changes. An overtaken result is dropped. */
export function useJob<T>(work: () => Promise<T>, inputs: unknown[], delay = 0): Job<T> {
  const [job, setJob] = useState<Job<T>>({});
  useEffect(() => {
    let current = true;
    const slow = setTimeout(
      () => setJob(({ value }) => ({ value, slow: true })),
      delay + PATIENCE_MS,
    );
    const finish = (result: Job<T>): void => {
      clearTimeout(slow);
      if (current) setJob(result);
    };
    const start = setTimeout(() => {
      work().then(
        (value) => finish({ value }),
        (error: Error) => finish({ failure: error.message }),
      );
    }, delay);
    return (): void => {
      current = false;
      clearTimeout(slow);
      clearTimeout(start);
    };
  }, inputs);
  return job;
}
