import { type Signal, signal } from '@preact/signals';
import * as v from 'valibot';
import type { Host } from '../host.ts';

const KEY = 'ui-sleuth:settings';
const VERSION = 1;

const Share = (fallback: number) => v.fallback(v.pipe(v.number(), v.minValue(0.1), v.maxValue(0.9)), fallback);

/** Each setting falls back on its own, and those that this version does not know are kept. */
const Stored = v.looseObject({
  version: v.fallback(v.number(), VERSION),
  showInternal: v.fallback(v.boolean(), false),
  showDefaults: v.fallback(v.boolean(), true),
  closedGroups: v.fallback(v.array(v.string()), []),
  mainTab: v.fallback(v.string(), 'elements'),
  detailsTab: v.fallback(v.string(), 'properties'),
  /** The sites with early attach, each as a scheme and a host. */
  earlySites: v.fallback(v.array(v.string()), []),
  /** The tree's share of the width, and of the height when the panes are stacked. */
  splitBeside: Share(0.48),
  splitStacked: Share(0.45),
  /** The history's share in Changes, likewise. */
  changesBeside: Share(0.48),
  changesStacked: Share(0.45),
  consoleOpen: v.fallback(v.boolean(), false),
  /** The share that the console leaves to the rest, likewise. */
  consoleBeside: Share(0.62),
  consoleStacked: Share(0.62),
  /** Where the panel has connected to, the latest first. */
  relayAddresses: v.fallback(v.array(v.string()), []),
  dotNetAddresses: v.fallback(v.array(v.string()), []),
  connectionKind: v.fallback(v.picklist(['relay', 'dotNet']), 'relay'),
  consoleHistory: v.fallback(v.array(v.string()), []),
});
export type SettingValues = v.InferOutput<typeof Stored>;

/** The user's choices, which outlast the panel. Where storage is denied they last as long as it does. */
export class Settings {
  readonly #values;
  readonly #storage: Host['storage'];

  constructor(storage: Host['storage']) {
    this.#storage = storage;
    this.#values = signal(this.#load());
  }

  get values(): Readonly<SettingValues> {
    return this.#values.value;
  }

  update(changes: Partial<SettingValues>): void {
    this.#values.value = { ...this.#values.peek(), ...changes };
    try {
      // Every open panel has the same storage, and another may have written since this one read.
      this.#storage().setItem(KEY, JSON.stringify({ ...this.#load(), ...changes }));
    } catch (error) {
      console.warn('UI Sleuth could not store its settings.', error);
    }
  }

  /** A signal that starts as the setting, and stores what it is set to. */
  signalOf<K extends keyof SettingValues>(key: K): Signal<SettingValues[K]> {
    const setting = signal(this.#values.peek()[key]);
    setting.subscribe((value) => {
      if (value !== this.#values.peek()[key]) this.update({ [key]: value });
    });
    return setting;
  }

  #load(): SettingValues {
    try {
      return v.parse(Stored, JSON.parse(this.#storage().getItem(KEY) ?? '{}'));
    } catch (error) {
      console.warn('UI Sleuth could not read its settings, and uses the defaults.', error);
      return v.parse(Stored, {});
    }
  }
}
