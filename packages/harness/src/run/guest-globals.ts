// The globals that a submission sees: JavaScript's own, with nothing that varies between runs.

import { encode } from "../wire.ts";
import { LIMITS } from "./limits.ts";

let logs = "";

export function takeLogs(): string {
  const taken = logs;
  logs = "";
  return taken;
}

export function installGlobals(): void {
  // These tell the time, or show when memory is collected.
  const varying = ["Intl", "Temporal", "Atomics", "WeakRef", "FinalizationRegistry"];
  // These hold memory that is not measured with the other buffers.
  const unmeasured = ["SharedArrayBuffer", "WebAssembly"];
  for (const name of [...varying, ...unmeasured]) Reflect.deleteProperty(globalThis, name);
  for (const name of ["log", "info", "debug", "warn", "error"]) Reflect.set(console, name, log);
  stopClock();
  seedRandom();
}

function log(...values: unknown[]): void {
  if (logs.length > LIMITS.logCharacters) return;
  logs += `${values.map(format).join(" ")}\n`.slice(0, LIMITS.logCharacters + 1);
}

function format(value: unknown): string {
  if (typeof value !== "object") return String(value);
  try {
    const plain = value instanceof Map || value instanceof Set ? [...value] : value;
    return value instanceof Error ? String(value) : encode(plain, LIMITS.logCharacters);
  } catch {
    return "[a large or unusual object]";
  }
}

function stopClock(): void {
  Date.now = (): number => 0;
  const stopped = new Proxy(Date, {
    apply: (RealDate) => new RealDate(0).toUTCString(),
    construct: (RealDate, args) => Reflect.construct(RealDate, args.length > 0 ? args : [0]),
  });
  Date.prototype.constructor = stopped;
  globalThis.Date = stopped;
}

function seedRandom(): void {
  let state = 1;
  Math.random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
