// Evaluated in the real panel and in the app's page. It only watches, from outside the product.
import { HIDDEN_EVENT, SHOWN_EVENT } from '../../extension/devtools/panel-window.ts';
import type { App } from './app.ts';
import { afterPaint, now, painted, timed } from './clock.ts';

const MIN_UPDATES = 6;

const find = <E extends HTMLElement>(selector: string) => document.querySelector<E>(selector);
const app = () => Reflect.get(window, 'app') as App;

function next(type: string): Promise<number> {
  return new Promise((resolve) => {
    const options = { once: true, capture: true };
    addEventListener(type, ({ timeStamp }) => resolve(performance.timeOrigin + timeStamp), options);
  });
}

async function respond(type: string, condition: () => unknown): Promise<number> {
  const start = await next(type);
  return (await painted(condition)) - start;
}

/** As long as a quick person pauses between two keys. */
const rest = () => new Promise((resolve) => setTimeout(resolve, 80)).then(afterPaint);

const editor = () => find<HTMLTextAreaElement>('textarea[aria-label="text" i]');

const probe = {
  async attach() {
    // The event is made by another page, and has that page's clock.
    const start = await next(SHOWN_EVENT).then(now);
    const firstRows = (await painted(() => find('.tree-row'))) - start;
    return { firstRows, full: (await painted(() => find('.element-count.plain'))) - start };
  },
  /** A hidden panel lingers for a quarter of a second. */
  disconnected: () => next(HIDDEN_EVENT).then(() => new Promise((resolve) => setTimeout(resolve, 400))),
  async select() {
    const marked = () => find('.tree-row[aria-selected=true]')?.id;
    const [row, text] = [marked(), editor()?.value];
    const [mark, properties] = await Promise.all([
      respond('click', () => marked() !== row),
      respond('click', () => editor()?.value !== text),
    ]);
    return { mark, properties };
  },
  rowNear(text: string, step: number): Element {
    const rows = [...document.querySelectorAll('.tree-row')];
    return rows[rows.findIndex((row) => row.textContent.includes(`"${text}"`)) + step] as Element;
  },
  type: (query: string) => respond('keydown', () => find<HTMLInputElement>('[type=search]')?.value === query),
  enter: () => next('keydown'),

  /** A jump, as by the scroll bar, after which no row that was drawn is of use. */
  async scroll(share: number): Promise<number> {
    const tree = find('.element-tree') as HTMLElement;
    const { x, y } = tree.getBoundingClientRect();
    const start = now();
    tree.scrollTop = share * (tree.scrollHeight - tree.clientHeight);
    return (await painted(() => document.elementFromPoint(x + 5, y + 5)?.closest('.tree-row'))) - start;
  },

  /** When the app's DOM has the text. */
  shown(text: string): Promise<number> {
    return new Promise((resolve) => {
      const observer = new MutationObserver((records) => {
        if (!records.some(({ target }) => target.firstChild === target.lastChild && target.textContent === text))
          return;
        observer.disconnect();
        resolve(now());
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
  },

  rest,
  mount: (size: number) => Promise.resolve(app().mount(size)).then(afterPaint),

  /** As many as there is time for. Each includes the observers that run as microtasks. */
  async updates(milliseconds: number): Promise<number[]> {
    const times = [];
    const deadline = now() + milliseconds;
    for (let isLast = false; !isLast; ) {
      isLast = times.length >= MIN_UPDATES && now() > deadline;
      const suffix: string = isLast ? '' : ` ${times.length}`;
      times.push(await timed(() => app().update(suffix)));
      await rest();
    }
    return times;
  },

  async idle(milliseconds: number): Promise<void> {
    performance.mark('idle');
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    performance.mark('busy');
  },

  /** Each element stays for two frames, so that the panel hears of it. */
  async cycles(count: number): Promise<void> {
    for (let cycle = 0; cycle < count + 2; cycle++) {
      if (cycle < count) app().add();
      if (cycle >= 2) app().remove();
      await afterPaint();
    }
  },
};

Object.assign(window, { probe });
export type Probe = typeof probe;
