// Linking, for Dragonet's own tools. None of this is promised. `compile` has to start quickly, so
// this loads no emulator and no interpreter.

import { supportFor } from "./support.ts";

export { isLibraryFunction } from "./pieces.ts";

/** A whole program: the generator's text, the start-up stub, and the library functions it uses. */
export function linkAssembly(assembly: string): string {
  return [assembly, ...supportFor(assembly).map(({ text }) => text)].join("\n");
}
