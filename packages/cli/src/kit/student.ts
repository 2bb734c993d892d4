// A student's kit, as the commands see it. `dragonet handout` generates the module that lists its
// contents, and bundles that with the commands.

import type { Lab } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import type { Kit } from "../kit.ts";

export interface Contents extends Pick<Kit, "stages" | "optimiser" | "playground"> {
  root: string;
  labs: Map<string, () => Promise<{ default: Lab }>>;
}

export function studentKit({ root, labs, ...loaders }: Contents): Kit {
  return {
    root: async () => root,
    ...loaders,
    labIds: async () => [...labs.keys()],
    publicSuite: async (id) => {
      const { default: lab } = await required(labs.get(id), `lab ${id}`)();
      return (await import("./stored-suite.ts")).readSuite(root, id, lab);
    },
  };
}
