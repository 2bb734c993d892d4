const MAX_NAMES_SHOWN = 20;

/** Names on one line, however large the class. */
export function listed(names: string[]): string {
  const more = names.length - MAX_NAMES_SHOWN;
  return names.slice(0, MAX_NAMES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
