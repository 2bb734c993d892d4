import type { Host, Suite } from "@dragonet/harness/run";
import type { Optimiser, Stages } from "./pipeline.ts";

/** What the commands are handed. Each piece is loaded only when a command asks for it. */
export interface Kit {
  /** The folder that holds `labs/` and `packages/`. */
  root(): Promise<string>;
  stages(): Promise<Stages>;
  /** The reference for `-O`, unless this is a student's kit and it has not been released. */
  optimiser?(): Promise<Optimiser>;
  labIds(): Promise<string[]>;
  /** The public cases of a lab, and how many hidden ones the grader adds. */
  publicSuite(id: string, host: Host): Promise<{ suite: Suite; hiddenCases: number }>;
}
