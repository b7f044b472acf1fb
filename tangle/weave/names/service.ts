/** Shows the tangled files to TypeScript. They are never read from the disk, where they may be stale. */
import { dirname, sep } from "node:path";
import type ts from "typescript";
import { isScript } from "../../expand/banner";
import { foldersAbove, RESERVED_PREFIX } from "../../model/files";
import type { Program } from "./analysis";

/** The weaver is not told where the files go. In the book's folder they see its project's packages. */
export function topOf({ folder }: Program): string {
  return `${folder.replaceAll(sep, "/")}/${RESERVED_PREFIX}`;
}

export function serviceFor(compiler: typeof ts, program: Program): ts.LanguageService {
  const { sys } = compiler;
  const top = topOf(program);
  const texts = new Map(program.files.map(({ path, text }) => [`${top}/${path}`, text]));
  const above = program.files.flatMap(({ path }) => foldersAbove(path));
  const folders = new Set([top, ...above.map((folder) => `${top}/${folder}`)]);
  const disk = {
    fileExists: (path: string) => texts.has(path) || sys.fileExists(path),
    readFile: (path: string) => texts.get(path) ?? sys.readFile(path),
    directoryExists: (path: string) => folders.has(path) || sys.directoryExists(path),
    getDirectories: sys.getDirectories,
    realpath: sys.realpath,
    readDirectory: () => [],
  };
  const options = optionsFor(compiler, top, disk);
  return compiler.createLanguageService({
    ...disk,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => top,
    getDefaultLibFileName: compiler.getDefaultLibFilePath,
    getProjectVersion: () => "1",
    getScriptVersion: () => "1",
    getScriptFileNames: () => [...texts.keys()].filter(isScript),
    getScriptSnapshot(path) {
      const text = disk.readFile(path);
      return text === undefined ? undefined : compiler.ScriptSnapshot.fromString(text);
    },
  });
}

/** Those of the tsconfig.json that the book tangles, or else of the nearest one above the book. */
function optionsFor(
  compiler: typeof ts,
  top: string,
  disk: Omit<ts.ParseConfigHost, "useCaseSensitiveFileNames">,
): ts.CompilerOptions {
  const path = compiler.findConfigFile(top, disk.fileExists);
  const host = { ...disk, useCaseSensitiveFileNames: compiler.sys.useCaseSensitiveFileNames };
  const config = path && compiler.readConfigFile(path, disk.readFile).config;
  const stated = config && compiler.parseJsonConfigFileContent(config, host, dirname(path)).options;
  return {
    strict: true,
    target: compiler.ScriptTarget.ESNext,
    ...stated,
    allowJs: true,
    // These follow an import however it is written, and keep each file's names apart.
    module: compiler.ModuleKind.ESNext,
    moduleResolution: compiler.ModuleResolutionKind.Bundler,
    moduleDetection: compiler.ModuleDetectionKind.Force,
  };
}
