/** What the checker is asked, and what it answers: plain data, which can pass between threads. */

export interface Program {
  /** The path of the `typescript` that the book's project has installed. */
  readonly compiler: string;
  /** The absolute path of the book's folder. */
  readonly folder: string;
  readonly files: readonly { readonly path: string; readonly text: string }[];
}

/** A place in one of the program's files, which is given by its index. */
export interface Position {
  readonly file: number;
  readonly offset: number;
}

/** Something that the program declares. */
export interface Declaration extends Position {
  readonly name: string;
  /** As an editor shows it, such as `const m: number`. */
  readonly signature: string;
  readonly doc: string;
}

export interface Occurrence extends Position {
  readonly length: number;
  /** An index into the declarations. */
  readonly declaration: number;
  /** False where the name is only declared, imported or exported. */
  readonly isUse: boolean;
}

export interface Export {
  readonly file: number;
  /** What it is exported as. */
  readonly name: string;
  readonly declaration: number;
}

export interface Analysis {
  readonly declarations: Declaration[];
  readonly occurrences: Occurrence[];
  readonly exports: Export[];
}
