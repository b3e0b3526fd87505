import type { Frame, Page } from 'puppeteer-core';
import type { Note } from './samples.ts';

const TIMES = 42;

/** Runs one kind of interaction, and may look on. */
export type Phase = (name: string, work: () => Promise<void>) => Promise<void>;

/** With real clicks and keys, each after the page and the panel have drawn what the one before did. */
export async function measureInteractions(
  { page, devtools, panel }: { page: Page; devtools: Page; panel: Frame },
  size: number,
  note: Note,
  phase: Phase = (_, work) => work(),
) {
  const { keyboard, mouse } = devtools;
  const query = `Item ${size * 0.45}`;
  const settle = () => Promise.all([page, panel].map((each) => each.evaluate(() => probe.rest())));
  /** The second call waits until the first has begun to listen. */
  const timeOf = async <T>(listening: Promise<T>, act: () => Promise<void>) => {
    await settle();
    await act();
    return listening;
  };

  await phase('scroll', async () => {
    for (let time = 1; time <= TIMES; time++) {
      note('scroll', await panel.evaluate((share) => probe.scroll(share), (time * 0.618) % 1));
    }
  });

  await phase('search', async () => {
    await panel.focus('[type=search]');
    for (let round = 0; round < 4; round++) {
      await panel.$eval('input[type=search]', (input) => input.select());
      for (let length = 1; length <= query.length; length++) {
        const typed = panel.evaluate((text) => probe.type(text), query.slice(0, length));
        note('search key', await timeOf(typed, () => keyboard.type(query.charAt(length - 1))));
      }
    }
    await keyboard.press('Escape');
  });

  await phase('select', async () => {
    for (let time = 1; time <= TIMES; time++) {
      // In turn a layout and two of its texts, so that the type mostly changes too.
      const step = [0, -1, 1][time % 3] ?? 0;
      await panel.waitForSelector(`.tree-row::-p-text(${query})`);
      const row = await panel.evaluateHandle((text, by) => probe.rowNear(text, by), query, step);
      const { x, y } = await row.clickablePoint();
      await mouse.move(x, y);
      const selected = panel.evaluate(() => probe.select());
      const { mark, properties } = await timeOf(selected, () => mouse.click(x, y));
      note('select', mark);
      note('select properties', properties);
    }
  });

  await phase('edit', async () => {
    for (let time = 1; time <= TIMES; time++) {
      // The last one puts the text back, for another round.
      const text = time < TIMES ? `Edit ${time}` : query;
      await panel.$eval('textarea[aria-label="text" i]', (field) => {
        field.focus();
        field.select();
      });
      await keyboard.sendCharacter(text);
      const times = Promise.all([
        panel.evaluate(() => probe.enter()),
        page.evaluate((shown) => probe.shown(shown), text),
      ]);
      const [pressed, shown] = await timeOf(times, () => keyboard.press('Enter'));
      note('edit', shown - pressed);
    }
  });
  // Within the panel, which does not hear of a pointer that jumps out of it.
  await panel.hover('[role=tab]');
}
