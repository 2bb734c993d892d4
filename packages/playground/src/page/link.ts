// A page's state lives in the fragment of its address, so a link shares it and a reload keeps it.
// The fragment never reaches a server.

import lz from "lz-string";
import { useEffect, useState } from "preact/hooks";

export type State = Record<string, string>;

const SAVE_DELAY_MS = 300;

export function addressOf(state: State): string {
  const fragment = lz.compressToEncodedURIComponent(String(new URLSearchParams(state)));
  return new URL(`#${fragment}`, location.href).href;
}

/** Only the names that `defaults` has are read. Null if the link is damaged. */
function readState(defaults: State): State | null {
  if (location.hash.length <= 1) return defaults;
  try {
    const found = new URLSearchParams(
      lz.decompressFromEncodedURIComponent(location.hash.slice(1)) ?? "",
    );
    const names = Object.keys(defaults);
    if (!names.some((name) => found.has(name))) return null;
    return Object.fromEntries(names.map((name) => [name, found.get(name) ?? defaults[name] ?? ""]));
  } catch {
    return null;
  }
}

export interface Linked {
  state: State;
  update(changes: State): void;
  damaged: boolean;
}

export function useLinkedState(defaults: State): Linked {
  const [opened] = useState(() => readState(defaults));
  const [edited, setEdited] = useState<State | null>(null);
  useEffect(() => {
    if (!edited) return;
    const timer = setTimeout(
      () => history.replaceState(null, "", addressOf(edited)),
      SAVE_DELAY_MS,
    );
    return (): void => clearTimeout(timer);
  }, [edited]);
  return {
    state: edited ?? opened ?? defaults,
    update: (changes) => setEdited((old) => ({ ...(old ?? opened ?? defaults), ...changes })),
    damaged: opened === null && edited === null,
  };
}
