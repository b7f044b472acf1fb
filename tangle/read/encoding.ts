/** Turns a chapter's bytes into text, and text back into the same kind of bytes. */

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
  if (badAt < 0 && raw.includes("\uFFFD")) badAt = firstReplacement(raw, encoding, bytes);
  const badLine = badAt < 0 ? undefined : raw.slice(0, badAt).split(LINE_END).length;
  return { raw, encoding, badLine };
}

export function encode(raw: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(raw);
  const view = new DataView(new ArrayBuffer(2 * raw.length));
  for (let index = 0; index < raw.length; index++) {
    view.setUint16(2 * index, raw.charCodeAt(index), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

/** Drops the byte-order mark, and ends every line, the last too, with one LF. */
export function normalise(raw: string): string {
  let text = raw.startsWith("\uFEFF") ? raw.slice(1) : raw;
  if (text.includes("\r")) text = text.replace(LINE_END, "\n");
  return text === "" || text.endsWith("\n") ? text : text + "\n";
}

function textOf(bytes: Uint8Array, encoding: Encoding): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return "utf-8";
}

/** Where decoding first went wrong, or -1 if every U+FFFD is one that the author typed. */
function firstReplacement(raw: string, encoding: Encoding, bytes: Uint8Array): number {
  const again = encode(raw, encoding);
  const same = again.findIndex((byte, index) => byte !== bytes[index]);
  return same < 0 ? -1 : textOf(again.subarray(0, same), encoding).length;
}
