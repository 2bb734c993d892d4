// What a lab may add to the playground. Everything that these functions return is plain data,
// because they run in a worker. `docs/writing-a-lab.md` has an example.

import type { Span } from "@dragonet/language";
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
