/**
 * Writes a source map's `mappings` field (ECMA-426) as the segments arrive. The libraries for this
 * gather an array for every segment first, which took a fifth of the time to tangle a large book.
 */

const DIGITS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const [COMMA, SEMICOLON] = Buffer.from(",;");
const MORE = 32;

/** All numbers count from 0. Each is written as its distance from the one before it. */
export class Mappings {
  private bytes = Buffer.alloc(1024);
  private length = 0;
  private readonly last = { column: 0, source: 0, sourceLine: 0, sourceColumn: 0 };

  endLine(): void {
    this.put(SEMICOLON);
    this.last.column = 0;
  }

  add(column: number, source: number, sourceLine: number, sourceColumn: number): void {
    const { last } = this;
    if (this.length > 0 && this.bytes[this.length - 1] !== SEMICOLON) this.put(COMMA);
    this.putNumber(column - last.column);
    this.putNumber(source - last.source);
    this.putNumber(sourceLine - last.sourceLine);
    this.putNumber(sourceColumn - last.sourceColumn);
    last.column = column;
    last.source = source;
    last.sourceLine = sourceLine;
    last.sourceColumn = sourceColumn;
  }

  toString(): string {
    return this.bytes.toString("latin1", 0, this.length);
  }

  /** Base64 VLQ: the sign in the lowest bit, then five bits a digit, the lowest first. */
  private putNumber(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest >= MORE; rest >>>= 5) this.put(DIGITS[MORE | (rest % MORE)]);
    this.put(DIGITS[rest]);
  }

  private put(byte: number): void {
    if (this.length === this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], 2 * this.length);
    }
    this.bytes[this.length++] = byte;
  }
}
