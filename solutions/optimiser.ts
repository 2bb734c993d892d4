// The reference for `-O`. It is apart from stages.ts so that other compilations do not load it.

export { generate, optimise } from "./08-optimiser/src/index.ts";
