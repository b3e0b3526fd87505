#!/usr/bin/env node
import { CommanderError } from 'commander';
import { ExitCode } from './exit-code.ts';
import { createProgram } from './program.ts';
import { printError } from './terminal.ts';

// A reader such as `head` may leave early. The command still ends as it would have, and cleans up.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) printError(error);
    process.once('exit', () => {
      process.exitCode = ExitCode.failed;
    });
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has printed its own.
  if (!(error instanceof CommanderError)) printError(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? ExitCode.ok : ExitCode.failed;
}
