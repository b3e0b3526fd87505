import { cpus, totalmem } from 'node:os';
import { Command, Option } from 'commander';
import { launchChromium } from '../scripts/browsers/launch-chromium.ts';
import { openInstalled } from './installed.ts';
import { measureDirect, measureReact } from './measure-direct.ts';
import { measureForms } from './measure-forms.ts';
import { measureCycles, measureInstalled, measureUpdates } from './measure-installed.ts';
import { panelBytes } from './measure-scripts.ts';
import { measureStartUp, START_UP_SIZE } from './measure-start-up.ts';
import { figuresOf, tableOf } from './report.ts';
import { Samples } from './samples.ts';
import { FRAMEWORKS, type Framework, setStage } from './stage.ts';

const PARTS = ['start-up', 'direct', 'react', 'injected', 'installed', 'cycles', 'updates', 'forms'];
const SIZES = ['1000', '10000', '100000'];
const some = (flags: string, description: string, all: readonly string[]) =>
  new Option(flags, description).choices(all).default(all, 'all');

const options = new Command('npm run bench --')
  .description('Measures UI Sleuth in Chromium, beside the floor and React DevTools.')
  .option('--json', 'print the figures and every sample as JSON')
  .addOption(some('--parts <names...>', 'what to measure', PARTS))
  .addOption(some('--frameworks <names...>', 'on which frameworks', FRAMEWORKS))
  .addOption(some('--sizes <counts...>', 'at how many elements', SIZES))
  .addOption(new Option('--runs <count>', 'page loads for each figure').choices([...'13579']).default('3'))
  .parse()
  .opts<{ json?: true; parts: string[]; frameworks: Framework[]; sizes: string[]; runs: string }>();
const { frameworks } = options;
const sizes = options.sizes.map(Number);
const runs = Number(options.runs);
const samples = new Samples();

/** Progress goes to stderr, and so does what the build prints, which leaves stdout to the result. */
const print = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr) as typeof print;

async function part(name: string, what: string, count: number, measure: (last: boolean) => Promise<unknown>) {
  if (!options.parts.includes(name)) return;
  console.error(`${Math.round(process.uptime())} s: ${name}, ${what}`);
  try {
    for (let run = 1; run <= count; run++) await measure(run === count);
  } catch (error) {
    // Its figures are then missing, and the minutes spent on the others are not lost.
    console.error(error);
    process.exitCode = 1;
  }
}

const stage = await setStage();
const browser = await launchChromium({ args: ['--window-size=1280,900'], protocolTimeout: 600_000 });
try {
  samples.of('', 0)('panel load', await panelBytes(stage));
  await part('start-up', frameworks.join(', '), 1, () =>
    measureStartUp(stage, frameworks, (framework) => samples.of(framework, START_UP_SIZE)),
  );
  for (const size of sizes) {
    await part('react', `${size}`, runs, () => measureReact(browser, stage, size, samples.of('react', size)));
    await part('forms', `${size}`, runs, () => measureForms(browser, stage, size, samples.of('forms', size)));
    for (const framework of frameworks) {
      const note = samples.of(framework, size);
      await part('direct', `${framework} ${size}`, runs, () => measureDirect(browser, stage, framework, size, note));
    }
  }
  if (['injected', 'installed', 'updates'].some((name) => options.parts.includes(name))) {
    const installed = await openInstalled(browser, stage);
    // First, as later the panel has a selection to restore, which loads more.
    for (const framework of frameworks) {
      await part('injected', framework, 1, async () => {
        const run = { framework, size: START_UP_SIZE, last: false };
        samples.of(framework, START_UP_SIZE)('injected', await measureInstalled(installed, stage, run, () => {}));
      });
    }
    for (const size of sizes) {
      for (const framework of frameworks) {
        const note = samples.of(framework, size);
        await part('installed', `${framework} ${size}`, runs, (last) =>
          measureInstalled(installed, stage, { framework, size, last }, note),
        );
        if (size === START_UP_SIZE) await part('cycles', framework, 1, () => measureCycles(installed, note));
        if (size === sizes.at(-1)) {
          await part('updates', `${framework} ${size}`, 1, () => measureUpdates(installed, framework, size, note));
        }
      }
    }
  }

  const machine = `${await browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const figures = figuresOf(samples, frameworks, sizes);
  print(`${options.json ? JSON.stringify({ machine, figures, samples }) : `${machine}\n\n${tableOf(figures)}`}\n`);
} finally {
  await browser.close();
  await stage.close();
}
