// What the grader, the sandboxed child process and the guest inside it say to one another.
// Between processes each message is one line of JSON. Only strings and numbers reach the guest.

/** The guest's name inside its context. */
export const GUEST = "dragonetGuest";

export interface Call {
  /** Calls share a context, and so any tables built lazily, only while this stays the same. */
  context: string;
  part: string;
  export: string;
  /** In wire form. */
  args: string;
  budget: number;
}

export type Request =
  | { kind: "start"; guest: string; script: string; cpuSeconds: number }
  | { kind: "call"; call: Call };

export const OUTCOMES = [
  "returned",
  "not-implemented",
  "threw",
  "malformed-output",
  "out-of-steps",
  "out-of-cpu",
  "out-of-memory",
] as const;

export interface Reply {
  outcome: (typeof OUTCOMES)[number];
  /** The result in wire form if the call returned, and otherwise a message. */
  text: string;
  logs: string;
  steps: number;
}

export function bareReply(outcome: Reply["outcome"], text = ""): Reply {
  return { outcome, text, logs: "", steps: 0 };
}

/** A bundled lab, with its step counter. */
export interface CountedProgram {
  setBudget(budget: number): void;
  remaining(): number;
  load(): { lab: Record<string, unknown>; drivers: Record<string, unknown> };
}
