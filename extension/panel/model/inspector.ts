import { batch, computed, effect, type Signal, signal, untracked } from '@preact/signals';
import { messageOf } from '../../../protocol/errors.ts';
import type { Host, RemoteSource, TabServices } from '../host.ts';
import { EarlyAttach } from './early-attach.ts';
import { followElementsPanel } from './elements-selection.ts';
import { Notices } from './notices.ts';
import { Progress } from './progress.ts';
import { SavedChanges } from './saved-changes.ts';
import { Settings } from './settings.ts';
import type { Target } from './target.ts';
import { Targets } from './targets.ts';

/** The panel's whole state, and what it does without being asked. It knows no DOM. */
export class Inspector {
  readonly settings: Settings;
  readonly earlyAttach: EarlyAttach | undefined;
  readonly progress = new Progress();
  readonly notices = new Notices(this.progress);
  readonly picking = signal(false);
  readonly consoleOpen: Signal<boolean>;
  readonly connectionsOpen = signal(false);
  readonly shortcutsOpen = signal(false);
  /** The id of the main tab. */
  readonly view: Signal<string>;
  readonly targets = new Targets({
    picked: (target, element) => this.#picked(target, element),
    skipped: (count) => this.notices.countSkipped(count),
    fault: (target, message) => this.notices.fault(target, message, () => this.#readAgain(target)),
    dropped: (reason) => this.notices.countDropped(reason),
  });
  /** Values that the user opened or closed, by address without the element: they stay so when the selection moves. */
  readonly toggledValues = signal<ReadonlyMap<string, boolean>>(new Map());
  readonly #savedChanges = new WeakMap<Target, SavedChanges>();
  readonly #attempts = signal(0);
  readonly #remote = signal<RemoteSource | undefined>(undefined);

  constructor(readonly host: Host) {
    this.settings = new Settings(host.storage);
    this.view = this.settings.signalOf('mainTab');
    this.consoleOpen = this.settings.signalOf('consoleOpen');
    this.connectionsOpen.value = host.relay !== undefined;
    const report = (error: unknown) => this.notices.error(messageOf(error));
    this.earlyAttach = host.attachEarly && new EarlyAttach(host.attachEarly, this.settings, this.targets, report);

    const wanted = computed(
      () =>
        Boolean(this.remote) || host.visible.value || this.targets.all.value.some(({ holds }) => holds.value.size > 0),
    );
    effect(() => {
      this.#attempts.value;
      if (!wanted.value) return;
      const source = this.remote ?? host;
      const disconnect = untracked(() => source.connect(this.targets));
      return () => {
        disconnect();
        this.picking.value = false;
        this.targets.interrupted();
      };
    });
    effect(() => this.targets.current.value?.tree.setShowInternal(this.settings.values.showInternal));
    effect(() => this.targets.current.value?.streamTree());
    effect(() => {
      // Left on, the picker would swallow the first click in whatever app comes next.
      if (!this.targets.current.value) this.picking.value = false;
    });
    effect(() => {
      // The next page is not to be blamed for the last one's fault.
      const target = this.notices.current.value?.target;
      if (target && !this.targets.all.value.includes(target)) this.notices.dismiss();
    });
    effect(() => this.#pickIn(this.picking.value ? this.targets.withApp.value : []));
    effect(() => {
      const { elementsPanel } = this.tab;
      const show = (target: Target, id: number) => this.show(target, id);
      return elementsPanel && followElementsPanel(elementsPanel, this.targets, this.settings, show);
    });
  }

  get remote(): RemoteSource | undefined {
    return this.#remote.value;
  }

  /** None of them while the app is elsewhere. */
  get tab(): TabServices {
    return this.remote ? {} : this.host;
  }

  /** With no source, goes back to the host's own tab. */
  connectTo(source: RemoteSource | undefined): void {
    batch(() => {
      this.targets.clear();
      this.#remote.value = source;
      this.#attempts.value++;
    });
  }

  reconnect(): void {
    this.targets.noAccessReason.value = undefined;
    this.targets.endReason.value = undefined;
    this.#attempts.value++;
  }

  /** Also settles which document is shown, so that an app that starts later does not take over. */
  select(target: Target, element: number): void {
    batch(() => {
      this.targets.choose(target);
      target.tree.select(element);
    });
  }

  /** Selects it, and goes to the tree. */
  show(target: Target, element: number): void {
    this.view.value = 'elements';
    this.select(target, element);
  }

  savedChangesOf(target: Target): SavedChanges {
    const saved = this.#savedChanges.get(target) ?? untracked(() => new SavedChanges(target, this.host.storage));
    this.#savedChanges.set(target, saved);
    return saved;
  }

  async revealNode(target: Target, element: number): Promise<void> {
    const agent = target.handshake.peek()?.agent;
    if (agent && (await this.tab.elementsPanel?.reveal(target.document, agent, element))) return;
    this.notices.info(
      target.document.top
        ? 'This element has no DOM node now.'
        : 'This element has no DOM node now, or the browser does not let extensions reveal one in this frame.',
    );
  }

  #readAgain(target: Target): void {
    if (target === this.targets.current.peek()) target.readAgain();
    // A pairing code works once.
    else if (!this.remote?.awaitsConsent) this.reconnect();
  }

  #pickIn(targets: readonly Target[]): () => void {
    const connected = targets.filter((target) => target.client.value);
    const internal = targets.length > 0 && this.settings.values.showInternal;
    for (const target of connected) target.tell('StartPickingRequest', { internal });
    return () => {
      for (const target of connected) target.tell('StopPickingRequest', {});
    };
  }

  #picked(target: Target, element: number | null): void {
    // A page could send this at any time, to move the selection under the user's hands.
    if (!this.picking.peek()) return;
    this.picking.value = false;
    if (element !== null) this.show(target, element);
  }
}
