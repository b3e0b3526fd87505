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
    // As every other error starts.
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'ui-sleuth:')) })
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();
  for (const command of [auditCommand(), treeCommand(), previewCommand(), serveCommand()]) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}
