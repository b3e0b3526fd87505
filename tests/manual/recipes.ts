import { readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { serverFS } from 'typescript/fs';
import { API } from 'typescript/sync';
import { projectRoot } from '../../scripts/project-root.ts';

/** Applies a patch to the project in memory, and gives the compiler's errors in the files that it changes. */
export function errorsAfter(patch: string): string[] {
  const root = realpathSync(projectRoot);
  const changed = new Map<string, string>();
  for (const part of parsePatch(patch)) {
    const path = join(root, part.newFileName.replace(/^b\//, ''));
    const text = applyPatch(readFileSync(path, 'utf8'), part);
    if (text === false) throw new Error(`The patch no longer fits ${part.newFileName}.`);
    changed.set(path, text);
  }
  const calls = 'directoryExists fileExists getAccessibleEntries realpath stat writeFile removeFile'.split(' ');
  const fs = Object.fromEntries(calls.map((name) => [name, serverFS.useOS]));
  const api = new API({ cwd: root, fs: { ...fs, readFile: (path) => changed.get(resolve(path)) ?? serverFS.useOS } });
  try {
    const { options } = api.parseConfigFile(join(root, 'tsconfig.json'));
    const program = api.createProgram([...changed.keys()], options);
    return [...changed.keys()]
      .flatMap((path) => [...program.getSyntacticDiagnostics(path), ...program.getSemanticDiagnostics(path)])
      .map(({ fileName, text }) => `${fileName}: ${text}`);
  } finally {
    api.close();
  }
}
