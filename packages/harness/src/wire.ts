// The wire form: JSON, written so that it survives what `JSON.stringify` does not.
//
// `JSON.parse` needs no stack, reads `-0`, and reads `1e999` as infinity, so only the writer is
// ours. NaN has no spelling in JSON and travels as a tagged object.

const NAN = '{"$number":"NaN"}';
/** No real result is this deep, and a cycle gets here at once. */
const MAX_DEPTH = 500_000;

/** The value is not plain data, or there is too much of it. */
export class WireError extends Error {}

interface OpenValue {
  /** Null for an array. */
  keys: string[] | null;
  values: unknown[];
  next: number;
  empty: boolean;
}

export function encode(root: unknown, maxLength = Number.POSITIVE_INFINITY): string {
  const open: OpenValue[] = [];
  let text = begin(root, open);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (text.length > maxLength) break;
    if (top.next === top.values.length) {
      text += top.keys ? "}" : "]";
      open.pop();
      continue;
    }
    const key = top.keys?.[top.next];
    const value = top.values[top.next++];
    if (key !== undefined && value === undefined) continue;
    if (!top.empty) text += ",";
    top.empty = false;
    if (key !== undefined) text += `${JSON.stringify(key)}:`;
    text += begin(value, open);
  }
  if (text.length > maxLength) throw new WireError(`it is over ${maxLength} characters long`);
  return text;
}

/** Writes a simple value, or opens an array or object. */
function begin(value: unknown, open: OpenValue[]): string {
  if (typeof value === "number") return encodeNumber(value);
  if (typeof value === "string" || typeof value === "boolean") return JSON.stringify(value);
  if (value === null || value === undefined) return "null";
  if (typeof value !== "object") throw new WireError(`it holds a ${typeof value}`);
  if (open.length > MAX_DEPTH) throw new WireError("it refers to itself");
  if (Array.isArray(value)) {
    open.push({ keys: null, values: value, next: 0, empty: true });
    return "[";
  }
  // A Map or a Promise has no fields of its own, and would silently arrive as `{}`.
  const tag = Object.prototype.toString.call(value);
  if (tag !== "[object Object]") throw new WireError(`it holds a ${tag.slice(8, -1)}`);
  open.push({ keys: Object.keys(value), values: Object.values(value), next: 0, empty: true });
  return "{";
}

function encodeNumber(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Number.isNaN(value)) return NAN;
  return value > 0 ? "1e999" : "-1e999";
}

export function decode(text: string): unknown {
  const box: { value: unknown } = { value: JSON.parse(text) };
  if (text.includes(NAN)) restoreNaNs(box);
  return box.value;
}

function restoreNaNs(root: object): void {
  const pending = [root];
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== "object" || value === null) continue;
      if (value.$number === "NaN") Reflect.set(holder, key, Number.NaN);
      else pending.push(value);
    }
  }
}
