// The object that an initialiser is filling. There is nothing for you to write here.
//
// With designators, parts are filled in any order and may be filled again. So the values are kept
// in a tree shaped like the object, where a later one simply replaces what it covers.

import { type Type, type typed, wrapInteger } from "@dragonet/language";

/** A part of the object. It holds one value, or parts of its own, or nothing yet. */
export interface Place<PlaceType = Type> {
  type: PlaceType;
  /** From the start of the whole object. */
  offset: number;
  contents: Contents;
  newId(): typed.NodeId;
}

interface Contents {
  value: typed.Expression | null;
  /** By the index of the element or member. */
  parts: Map<number, Place> | null;
}

export function emptyPlace(type: Type, offset: number, newId: () => typed.NodeId): Place {
  return { type, offset, contents: { value: null, parts: null }, newId };
}

/** Replaces all that a place holds. Null leaves it zero. */
export function store({ contents }: Place, value: typed.Expression | null): void {
  contents.value = value;
  contents.parts = null;
}

/** The element or member at `index`, which starts `distance` bytes into the place. */
export function partOf(place: Place, index: number, type: Type, distance: number): Place {
  const { contents } = place;
  contents.parts ??= characters(place);
  contents.value = null;
  const known = contents.parts.get(index);
  if (known) return known;
  // A union holds one member at a time.
  if (place.type.kind === "record" && place.type.keyword === "union") contents.parts.clear();
  const part = emptyPlace(type, place.offset + distance, place.newId);
  contents.parts.set(index, part);
  return part;
}

/** A string lives on as its characters when one of them is replaced. A whole struct does not. */
function characters({ contents: { value }, offset, newId }: Place): Map<number, Place> {
  const parts = new Map<number, Place>();
  if (value?.kind !== "string" || value.type.kind !== "array") return parts;
  const type = value.type.element;
  if (type.kind !== "integer") return parts;
  for (const [index, character] of [...value.bytes].entries()) {
    const part = emptyPlace(type, offset + index, newId);
    const code = wrapInteger(character.charCodeAt(0), type);
    const bare = { kind: type.kind, name: type.name };
    store(part, { kind: "constant", id: newId(), span: value.span, type: bare, value: code });
    parts.set(index, part);
  }
  return parts;
}

/** Every value in a place, by rising offset. */
export function entriesOf(place: Place, entries: typed.Initializer = []): typed.Initializer {
  const { value, parts } = place.contents;
  if (value) entries.push({ offset: place.offset, value });
  const inOrder = parts ? [...parts.values()].sort((a, b) => a.offset - b.offset) : [];
  for (const part of inOrder) entriesOf(part, entries);
  return entries;
}
