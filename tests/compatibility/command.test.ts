import { it } from 'vitest';
import { ExitCode } from '../../cli/exit-code.ts';
import { DEVICES } from '../../cli/preview/devices.ts';
import { createProgram } from '../../cli/program.ts';
import { blocks, expectPromised } from './promised.ts';

function outlineOf(command) {
  const needed = command.options.filter(({ mandatory }) => mandatory).map(({ flags }) => flags);
  const words = command.registeredArguments.map((each) => {
    const name = each.name() + (each.variadic ? '...' : '');
    return each.required ? `<${name}>` : `[${name}]`;
  });
  const options = command.options.map(({ flags, defaultValue }) =>
    defaultValue === undefined ? flags : `${flags} = ${defaultValue}`,
  );
  return [[command.parent?.name(), command.name(), ...needed, ...words].filter(Boolean).join(' '), options];
}

it('the command keeps its commands, options, defaults and exit codes', async () => {
  const program = createProgram();
  await expectPromised(
    'command',
    blocks([
      ...[program, ...program.commands].map(outlineOf),
      ['devices', [...DEVICES].map(([name, { width, height, idiom }]) => `${name} ${width}x${height} ${idiom}`)],
      ['exit codes', Object.entries(ExitCode).map(([name, code]) => `${code} ${name}`)],
    ]),
  );
});
