import type { Catalogue } from "@dragonet/harness/diagnosis";
import type { Host, Suite } from "@dragonet/harness/run";
import type { Optimiser, Stages } from "./pipeline.ts";

/** What the commands are handed. Each piece is loaded only when a command asks for it. */
export interface Kit {
  /** The folder that holds `labs/` and `packages/`. */
  root(): Promise<string>;
  /** The references. A student's kit has only those that the course has released. */
  stages(): Promise<Partial<Stages>>;
  /** The reference for `-O`, unless this is a student's kit and it has not been released. */
  optimiser?(): Promise<Optimiser>;
  /** Where each lab is, if some may lie outside the root, as a course's own labs do. */
  labFolders?(): Promise<(id: string) => string>;
  labIds(): Promise<string[]>;
  publicSuite(id: string, host: Host): Promise<PublicSuite>;
  /** In a student's kit: builds the playground from each lab's `src`, as files by name. */
  playground?(stages: { lab: string; source: string }[]): Promise<Map<string, string>>;
}

export interface PublicSuite {
  suite: Suite;
  /** How many more the grader adds. */
  hiddenCases: number;
  /** What the lab's known mistakes do on these cases. */
  catalogue: Catalogue;
}
