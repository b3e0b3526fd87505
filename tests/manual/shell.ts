import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createProgram } from '../../cli/program.ts';
import manifest from '../../package.json' with { type: 'json' };
import { projectRoot } from '../../scripts/project-root.ts';
import { projectFiles } from '../doc-samples.ts';

const files = projectFiles();
const read = (path: string) => readFileSync(join(projectRoot, path), 'utf8');
const flagsOf = (words: string[]) => words.filter((word) => /^--?\w/.test(word)).map((word) => word.split('=')[0]);
let sources: string | undefined;

/** Each checks the words after its own name, and runs nothing that has an effect. */
const PROGRAMS = {
  npm([command, ...rest]: string[]) {
    if (['ci', 'install', 'pack', 'version'].includes(command)) return;
    const [name, ...words] = command === 'run' ? rest.filter((word) => word !== '--silent') : [command, ...rest];
    expect(Object.keys(manifest.scripts)).toContain(name);
    const [tool, script] = manifest.scripts[name].split(' ');
    if (tool === 'vitest') PROGRAMS.vitest(words.slice(1));
    else for (const flag of flagsOf(words)) expect(read(script), `${script} takes ${flag}`).toContain(`'${flag}`);
  },
  npx: (words: string[]) => checkWords(words),
  'ui-sleuth'(words: string[]) {
    const program = createProgram();
    for (const command of [program, ...program.commands]) command.configureOutput({ writeOut() {}, writeErr() {} });
    for (const command of program.commands) command.action(() => {});
    try {
      program.parse(words, { from: 'user' });
    } catch (error) {
      if (error.exitCode !== 0) throw error;
    }
  },
  vitest(words: string[]) {
    const filters = words.join(' ').replace(/^run\b|--project (unit|browser)\b|(?<=^| )-u\b/g, '');
    for (const filter of filters.match(/\S+/g) ?? []) {
      const chosen = files.filter((path) => /\.(test|shots)\.ts$/.test(path) && path.includes(filter));
      expect(chosen, `Tests that match ${filter}`).not.toEqual([]);
    }
  },
  git([command, ...words]: string[]) {
    const { stdout, stderr } = spawnSync('git', [command, '-h'], {
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
    });
    const usage = (stdout + stderr).replaceAll('[no-]', '');
    for (const word of [`git ${command} `, ...flagsOf(words)]) expect(usage).toContain(word);
  },
};

/** The line's program, scripts, options and variables must exist. */
export function checkShellLine(line: string): void {
  const words = line.replace(/(^|\s)#.*/, '').match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
  if (words.length > 0) checkWords(words.map((word) => word.replace(/^(['"])(.*)\1$/, '$2')));
}

function checkWords([first, ...rest]: string[]): void {
  const [, variable] = /^([A-Z_\d]+)=/.exec(first) ?? [];
  if (variable) {
    sources ??= files.flatMap((path) => (/^(cli|scripts|tests)\/.*\.ts$/.test(path) ? read(path) : [])).join();
    expect(new RegExp(`\\b${variable}\\b`).test(sources), `Something reads ${variable}`).toBe(true);
    checkWords(rest);
  } else if (first.includes('/')) expect(existsSync(join(projectRoot, first)), first).toBe(true);
  else if (Object.hasOwn(PROGRAMS, first)) PROGRAMS[first](rest);
  else throw new Error(`Nothing checks the program ${first}. Add it to tests/manual/shell.ts.`);
}
