import { Command } from 'commander';
import { packageVersion } from './assets.ts';
import { auditCommand } from './commands/audit.ts';
import { previewCommand } from './commands/preview.ts';
import { serveCommand } from './commands/serve.ts';
import { treeCommand } from './commands/tree.ts';

/** Parsing throws where it would exit, so that the caller decides the exit code. */
export function createProgram(): Command {
  const program = new Command('ui-sleuth')
    .description('Inspects elements, bindable properties, bindings and view-models.')
    .version(packageVersion)
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();
  for (const command of [serveCommand(), auditCommand(), treeCommand(), previewCommand()]) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}
