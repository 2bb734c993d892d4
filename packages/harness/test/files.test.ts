import { expect, test } from "vitest";
import { decodeText } from "../src/files.ts";

const TEXT = "int x; // “café” costs 3 €\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["Windows-1252", Buffer.from("int x; // \x93caf\xe9\x94 costs 3 \x80\n", "latin1")],
  ["UTF-8 with a stray byte", Buffer.concat([Buffer.from(TEXT.slice(0, -2)), Buffer.of(0x80, 10)])],
])("reads %s", (_name, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});
