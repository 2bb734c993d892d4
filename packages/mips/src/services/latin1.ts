// MARS keeps a character in one byte, so a program's lengths and alignments count "é" once. Here
// Latin-1's letters do the same in its memory, while other characters, and the console, are UTF-8.

const CONTINUATION = 0x80;

function continues(byte: number | undefined): boolean {
  return byte !== undefined && (byte & 0xc0) === CONTINUATION;
}

/** Makes UTF-8 of bytes from memory. A byte that is part of no UTF-8 sequence is Latin-1. */
export function widen(bytes: Uint8Array): Uint8Array {
  if (bytes.every((byte) => byte < CONTINUATION)) return bytes;
  const wide: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] ?? 0;
    // A lead byte starts with as many ones as its sequence has bytes.
    const length = lead >= 0xc2 && lead <= 0xf4 ? Math.clz32(~lead << 24) : 0;
    const rest = bytes.subarray(at + 1, at + length);
    const whole = rest.length === length - 1 && rest.every(continues);
    if (whole) wide.push(lead, ...rest);
    else if (lead < CONTINUATION) wide.push(lead);
    else wide.push(0xc0 | (lead >> 6), CONTINUATION | (lead & 0x3f));
    at += whole ? length : 1;
  }
  return Uint8Array.from(wide);
}

/** Gives each Latin-1 letter in UTF-8 input its one byte. */
export function narrow(bytes: Uint8Array): number[] {
  const narrowed: number[] = [];
  for (const [at, byte] of bytes.entries()) {
    const lead = bytes[at - 1];
    if ((lead === 0xc2 || lead === 0xc3) && continues(byte))
      narrowed[narrowed.length - 1] = ((lead & 3) << 6) | (byte & 0x3f);
    else narrowed.push(byte);
  }
  return narrowed;
}
