import type { Browser, Frame, Page } from 'puppeteer-core';
import { messageOf } from '../../protocol/errors.ts';
import { type FrameAgent, prepareForAgents } from '../browser/frame-agent.ts';
import { runsScripts } from '../browser/in-page.ts';
import { Traffic } from '../browser/traffic.ts';
import type { Deadline } from './deadline.ts';
import { InspectedDocument, QUIET_MS, type Source } from './document.ts';
import { pageUrl } from './page-url.ts';

/** A page with no app gets longer, before it is given up. */
const NO_APP_MS = 3000;
/** Once the awaited selector matches, a request older than this is taken for one that stays open. */
const OPEN_REQUEST_MS = 5000;

interface Attached {
  agent: FrameAgent;
  document: InspectedDocument;
}

/** A page in the headless browser, with an agent in each of its frames. */
export class LocalPage implements Source {
  readonly #page: Page;
  readonly #traffic: Traffic;
  readonly #inject: (frame: Frame) => Promise<FrameAgent>;
  readonly #attached = new Map<Frame, Promise<Attached>>();
  #thrown: string | undefined;
  #crashed = false;
  /** It has matched, and need not go on matching. */
  #wasReady = false;

  /** In a context of its own, so that one page's storage never reaches the next. */
  static async open(browser: Browser, url: string, waitFor: string | undefined, deadline: Deadline) {
    const { href } = pageUrl(url);
    const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } });
    const page = await context.newPage();
    const local = new LocalPage(page, await prepareForAgents(page));
    try {
      await local.#traffic.followBodies();
      if (waitFor !== undefined) await local.#checkSelector(waitFor);
      const loading = page.goto(href, { waitUntil: 'domcontentloaded', timeout: 0 }).catch((error) => {
        local.#traffic.failure ??= messageOf(error).replace(/ at \S+$/, '');
      });
      await deadline.race('the page to load', loading);
      if (waitFor !== undefined) await deadline.until(`an element that matches ${waitFor}`, () => local.#has(waitFor));
      await local.settle(deadline);
      return local;
    } catch (error) {
      await local.close();
      throw error;
    }
  }

  private constructor(page: Page, inject: (frame: Frame) => Promise<FrameAgent>) {
    this.#page = page;
    this.#inject = inject;
    this.#traffic = new Traffic(page);
    // An alert would stop the page. It fails only when the page has gone meanwhile.
    page.on('dialog', (dialog) => dialog.dismiss().catch(() => {}));
    page.on('pageerror', (error) => {
      this.#thrown ??= messageOf(error).split('\n')[0];
    });
    page.on('error', () => {
      this.#crashed = true;
    });
  }

  async documents(deadline: Deadline): Promise<InspectedDocument[]> {
    let reason = '';
    const attach = () => {
      this.#checkPage();
      return this.#attachAll(deadline).catch((error) => {
        reason = ` (${messageOf(error)})`;
        return undefined;
      });
    };
    return (await deadline.until(() => `the page to answer${reason}`, attach)).map(({ document }) => document);
  }

  async settle(deadline: Deadline): Promise<void> {
    let awaited = 'the page to answer';
    let quietSince = Date.now();
    await deadline.until(
      () => awaited,
      async () => {
        this.#checkPage();
        // Documents come and go while we ask, and then there is more to wait for.
        const busy = await this.#busyWith(deadline).catch((error) => `the page to answer (${messageOf(error)})`);
        awaited = busy ?? 'the page to stop loading and adding elements';
        if (busy) quietSince = Date.now();
        const documents = await this.documents(deadline);
        const quiet = Date.now() - Math.max(quietSince, this.#traffic.changed, ...documents.map(({ grew }) => grew));
        if (documents.some(({ store }) => store.size > 0)) return quiet >= QUIET_MS;
        if (quiet >= NO_APP_MS) throw await this.#noApp(documents);
        return false;
      },
    );
  }

  async close(): Promise<void> {
    if (this.#page.browser().connected) await this.#page.browserContext().close();
  }

  #checkPage(): void {
    if (this.#crashed) throw new Error('The page crashed.');
    if (!this.#page.browser().connected) throw new Error('The browser has closed.');
    if (this.#traffic.failure) throw new Error(`The page did not load: ${this.#traffic.failure}.`);
  }

  async #busyWith(deadline: Deadline): Promise<string | undefined> {
    const request = this.#traffic.openWithin(this.#wasReady ? OPEN_REQUEST_MS : Number.POSITIVE_INFINITY);
    if (request) {
      return `the request for ${request.slice(0, 200)}. If that stays open, give a selector to wait for instead`;
    }
    for (const { agent, document } of await this.#attachAll(deadline)) {
      if (await agent.hasTimers()) return 'a timer that the page has set';
      // The page may have been too busy to tell of its new elements.
      await document.handshake();
    }
    return undefined;
  }

  async #attachAll(deadline: Deadline): Promise<Attached[]> {
    // One with no address has not begun to load, and has nothing to run a script in.
    const frames = this.#page.frames().filter((frame) => frame.url() && !frame.detached);
    const scripted = await Promise.all(frames.map((frame) => this.#attached.has(frame) || frame.evaluate(runsScripts)));
    return Promise.all(
      frames
        .filter((_, index) => scripted[index])
        .map((frame) => {
          const attached = this.#attached.get(frame) ?? this.#attach(frame, deadline);
          this.#attached.set(frame, attached);
          return attached;
        }),
    );
  }

  async #attach(frame: Frame, deadline: Deadline): Promise<Attached> {
    const agent = await this.#inject(frame).catch((error) => {
      this.#attached.delete(frame);
      throw error;
    });
    const document = new InspectedDocument(() => frame.url());
    document.attach(agent);
    agent.ended.then(() => {
      this.#attached.delete(frame);
      document.close('The page has closed or navigated. Find the element again.');
    });
    await document.handshake();
    await document.readTree(deadline);
    return { agent, document };
  }

  async #checkSelector(selector: string): Promise<void> {
    await this.#page.$(selector).catch((cause) => {
      throw new Error(`"${selector}" is not a CSS selector.`, { cause });
    });
  }

  async #has(selector: string): Promise<boolean> {
    this.#checkPage();
    const frames = this.#page.frames().filter((frame) => frame.url());
    const found = await Promise.allSettled(frames.map((frame) => frame.$(selector)));
    this.#wasReady = found.some((each) => each.status === 'fulfilled' && each.value);
    return this.#wasReady;
  }

  async #noApp(documents: InspectedDocument[]): Promise<Error> {
    const handshakes = await Promise.all(documents.map((document) => document.handshake()));
    const [found] = handshakes.flatMap(({ frameworks }) => frameworks);
    const [obstacle] = handshakes.flatMap(({ obstacles }) => obstacles ?? []);
    if (obstacle && !found) return new Error(obstacle);
    const what = found
      ? `${found.name} is loaded, but shows no elements.`
      : `No supported framework was found. UI Sleuth looks for ${new Intl.ListFormat('en').format(handshakes[0]?.supported ?? [])}.`;
    const advice = this.#thrown
      ? `The page threw: ${this.#thrown}`
      : 'If the app starts late, give a selector to wait for.';
    return new Error(`${what} ${advice}`);
  }
}
