/** Turns a chapter's bytes into text, and text back into the same kind of bytes. */
import { isAscii, isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export interface Decoded {
  /** The text exactly as saved, with its byte-order mark and its line ends. */
  readonly raw: string;
  readonly encoding: Encoding;
  /** The first line that is not text in that encoding. */
  readonly badLine: number | undefined;
}

export const LINE_END = /\r\n?|\n/g;

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const raw = textOf(bytes, encoding);
  // A NUL is valid UTF-8, but in a chapter it means UTF-32, or UTF-16 that has lost its mark.
  let badAt = raw.indexOf("\0");
  const valid = encoding === "utf-8" ? isUtf8(bytes) : encode(raw, encoding).equals(bytes);
  if (badAt < 0 && !valid) badAt = firstReplacement(raw, encoding, bytes);
  const badLine = badAt < 0 ? undefined : raw.slice(0, badAt).split(LINE_END).length;
  return { raw, encoding, badLine };
}

export function encode(raw: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(raw);
  const bytes = Buffer.from(raw, "utf16le");
  return encoding === "utf-16le" ? bytes : bytes.swap16();
}

/** Drops the byte-order mark, and ends every line, the last too, with one LF. */
export function normalise(raw: string): string {
  let text = raw.startsWith("\uFEFF") ? raw.slice(1) : raw;
  if (text.includes("\r")) text = text.replace(LINE_END, "\n");
  return text === "" || text.endsWith("\n") ? text : text + "\n";
}

function textOf(bytes: Uint8Array, encoding: Encoding): string {
  // Buffer's decoder is the faster one, above all for ASCII, but it lets broken UTF-16 pass.
  if (encoding !== "utf-8") return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.toString(isAscii(buffer) ? "latin1" : "utf8");
}

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return "utf-8";
}

/** Where decoding first went wrong. A search for U+FFFD would also find one that the author typed. */
function firstReplacement(raw: string, encoding: Encoding, bytes: Uint8Array): number {
  const again = encode(raw, encoding);
  const same = again.findIndex((byte, index) => byte !== bytes[index]);
  return textOf(again.subarray(0, same), encoding).length;
}
