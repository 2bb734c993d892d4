// What a lab may add to the playground. Everything that these functions return is plain data,
// because they run in a worker. `docs/writing-a-lab.md` has an example.

import type { cfg, Span, Token, typed } from "@dragonet/language";
import type { Figure } from "./staff.ts";

/** An interactive page: the default export of `solutions/NN-name/workbench.ts`. */
export interface Workbench<Input extends string = string> {
  title: string;
  /** A sentence or two that say what to type. */
  summary: string;
  /** The label of each editor. The first is the tall one. */
  inputs: Record<Input, string>;
  /** The page opens on the first. */
  examples: { name: string; texts: Record<Input, string> }[];
  /** One tab each. Only the open one is run, after every edit. */
  views: { title: string; show(texts: Record<Input, string>): Panel<Input>[] }[];
}

export type Panel<Input extends string = string> =
  | Figure
  | { kind: "note"; text: string }
  /** Shown one step at a time, under buttons and a slider. */
  | { kind: "steps"; caption: string; steps: { text: string; figures: Figure[] }[] }
  /** A mistake in what was typed. With a span, it is also underlined in its editor. */
  | { kind: "problem"; input: Input; message: string; span?: Pick<Span, "start" | "end"> };

/** What `labs/NN-name/trace.ts` may export, to let the playground step through its stage. */
export interface Tracers {
  traceParse(tokens: Token[]): ParseTrace;
  traceAttributes(program: typed.Program, aspect: string, method: string): AttributeTrace;
}

export interface ParseTrace {
  start: string;
  /** Each takes the top symbol off the stack, but for an error, which is the last. */
  moves: ParseMove[];
}

/** `position` is the look-ahead's, and `terminal` is what the parser took it for. */
export type ParseMove = { position: number; terminal: string } & (
  | { kind: "expand"; body: cfg.SchemeSymbol[] }
  | { kind: "match" }
  /** The attribute stack loses all but its first `kept` values, and gains `pushed`. */
  | { kind: "action"; kept: number; pushed: string[] }
  | { kind: "error" }
);

export interface AttributeTrace {
  /** What could have been asked for. An unknown name means the first. */
  aspects: string[];
  methods: string[];
  /** Children before their parents. */
  nodes: { label: string; children: number[]; span: Span | null }[];
  /** The rules, in the order that the evaluator ran them. */
  steps: { target: AttributeValue; direction: string; reads: AttributeValue[] }[];
}

export interface AttributeValue {
  node: number;
  attribute: string;
  value: string;
}
