import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import type { View } from '../drivers/view.ts';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Has axe check what the panel shows now, or the part of it that `scope` selects, in both themes. */
export async function expectAccessible(panel: View, scope = 'main'): Promise<void> {
  if (!(await panel.evaluate(`'axe' in window`)))
    await panel.evaluate(`void (() => {${readFileSync(AXE, 'utf8')}\n})()`);
  const found = await panel.evaluate(async (scope: string) => {
    const { dataset } = document.documentElement;
    const shown = dataset.theme;
    const lines = [];
    // Only colours differ between the themes.
    for (const [theme, only] of [
      [shown === 'dark' ? 'light' : 'dark', { runOnly: ['color-contrast', 'link-in-text-block'] }],
      [shown, {}],
    ]) {
      dataset.theme = theme;
      const { violations } = await axe.run(scope, { ...only, resultTypes: ['violations'], iframes: false });
      for (const { id, nodes } of violations) lines.push(`${theme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    }
    return lines;
  }, scope);
  expect(found).toEqual([]);
}
