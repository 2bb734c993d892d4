// What making a kit needs from the commands that will read it.

export { installKit, type KitFiles, printChanges } from "./install.ts";
export { KIT_PATHS } from "./manifest.ts";
export { storeSuite } from "./stored-suite.ts";
