/** The weaver bundles a stylesheet that a script imports. */
declare module "*.css";

/** The library uses Node's Buffer where there is one. This type makes sure that it asks first. */
declare const Buffer:
  { (): never; prototype: Buffer; from(buffer: ArrayBuffer): Buffer } | undefined;

interface Buffer extends Uint8Array {
  write(text: string, ...how: (string | number)[]): number;
}
