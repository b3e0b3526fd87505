import { expect, it } from 'vitest';
import { button, field, row, showTab, smallApp, status } from '../journeys/steps.ts';
import { expectAccessible } from './axe.ts';
import { useSideBySide } from './side-by-side.ts';

const open = useSideBySide();

async function record(panel) {
  await showTab(panel, /^Timeline/);
  await button(panel, 'Start recording').click();
}

it('shows a view, a dialog or a part that fails, keeps the rest, and tries again', async () => {
  const { page, panel } = await open(smallApp());
  await row(panel, /^Button/).waitFor();
  const failing = (on: boolean) =>
    panel.evaluate(`(() => {
      window.create ??= document.createElementNS;
      document.createElementNS = function (namespace, tag, ...rest) {
        if (${on} && tag === 'input') throw new Error('Out of order');
        return create.call(this, namespace, tag, ...rest);
      };
    })()`);
  await failing(true);
  await row(panel, /^Button/).click();
  await panel.getByText('Out of order').waitFor();
  await row(panel, /^Text #text/).waitFor();
  await failing(false);
  await button(panel, 'Try again').click();
  await expect.poll(() => field(panel, 'text').value()).toBe('Order');

  let blocked = true;
  await page.setRequestInterception(true);
  page.on('request', (request) => (blocked ? request.abort() : request.continue()));
  await button(panel, 'Remote connection').click();
  await panel.getByText('The dialog did not load').waitFor();
  await button(panel, /^Console/).click();
  await panel.getByText('The console did not load').waitFor();
  await expectAccessible(panel, '.empty-state');
  await row(panel, /^Text #text/).waitFor();
  blocked = false;
  await button(panel, 'Try again').first().click();
  await panel.locator('.cm-content').waitFor();
  await failing(true);
  await button(panel, 'Try again').click();
  await panel.getByText('Part of the panel failed: Out of order').waitFor();
  await expectAccessible(panel);
  await failing(false);
  await button(panel, 'Try again').click();
  await panel.getByRole('dialog').waitFor();
});

it("lets OpenUI5's write through when the timeline trips over it", async () => {
  const { panel, app } = await open(smallApp());
  await row(panel, /^Button/).waitFor();
  await record(panel);
  const write = `(() => {
    const data = { size: 1 };
    model.getData().guarded = new Proxy(data, {
      getOwnPropertyDescriptor() { throw new Error('No reflection'); },
      set: (target, key, value) => Reflect.set(target, key, value),
    });
    return [model.setProperty('/guarded/size', 2), data.size];
  })()`;
  await expect
    .poll(async () => [await app.evaluate(write), await status(panel)])
    .toEqual([[true, 2], expect.stringContaining('No reflection')]);
  await app.evaluate(`void setTimeout(() => location.assign('/pages/plain.html'))`);
  await expect.poll(() => status(panel)).toBe('');
});

it('records Knockout beside a revoked proxy, and lets a write of Lit through whose getter throws', async () => {
  const { panel, app } = await open('/examples/mixed/');
  await row(panel, /^input #variety/).waitFor();
  await app.evaluate(`(() => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const input = document.getElementById('variety');
    const key = Object.keys(input).find((key) => key.startsWith('__ko__'));
    window.data = Object.values(input[key]).find((each) => each?.context).context.$data;
    data.revoked = proxy;
  })()`);
  await record(panel);
  const entries = panel.getByRole('treeitem', { name: /variety/ });
  await expect
    .poll(() => app.evaluate('void data.variety(String(Math.random()))').then(() => entries.count()))
    .toBeGreaterThan(0);

  await app.evaluate(`(() => {
    const stepper = document.querySelector('count-stepper');
    Object.defineProperty(stepper, 'type', { get() { throw new Error('Not yet'); } });
    stepper.constructor.elementProperties.set('type', {});
    Object.defineProperty(stepper, 'value', { value: 2 });
    stepper.requestUpdate('value', 1);
    stepper.constructor.elementProperties.delete('type');
  })()`);
  await expect.poll(() => status(panel)).toContain('Not yet');
});
