import { type Command, InvalidArgumentError } from 'commander';

export interface PageOptions {
  waitFor?: string;
  /** In seconds. */
  timeout: number;
  json?: boolean;
}

/** For the commands that open a page in the headless browser. */
export function withPageOptions(command: Command): Command {
  return command
    .option('--wait-for <selector>', 'first wait for an element that matches this CSS selector, in any frame')
    .option('--timeout <seconds>', 'the time that each page has', parseSeconds, 60)
    .option('--json', 'print JSON in place of text');
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= 86_400)) throw new InvalidArgumentError('It is a number of seconds, up to 86400.');
  return seconds;
}
