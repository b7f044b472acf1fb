/** The TypeScript compiler, with its errors traced to the book. */
import ts from "typescript";
import { complaint } from "./source-maps/origins";

function describe({ file, start = 0, code, messageText }: ts.Diagnostic): string {
  const message = `error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  if (!file) return message;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return complaint(file.fileName, line + 1, character + 1, message);
}

export function programFor(configFile: string, options: ts.CompilerOptions = {}): ts.Program {
  const config = ts.getParsedCommandLineOfConfigFile(configFile, options, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic(diagnostic) {
      throw new Error(describe(diagnostic));
    },
  }) as ts.ParsedCommandLine;
  return ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    configFileParsingDiagnostics: config.errors,
  });
}

/** Prints the errors, each once however many programs have it, and says whether there were none. */
export function typesAreSound(...programs: ts.Program[]): boolean {
  const errors = new Set(programs.flatMap((p) => ts.getPreEmitDiagnostics(p)).map(describe));
  for (const error of errors) console.error(error);
  return errors.size === 0;
}
