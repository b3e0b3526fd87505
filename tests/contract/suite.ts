import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Fixture } from './fixture.ts';
import { useInspector } from './inspector.ts';
import { bindingsContract } from './parts/bindings.ts';
import { collectionsContract } from './parts/collections.ts';
import { commandsContract } from './parts/commands.ts';
import { eventsContract } from './parts/events.ts';
import { explainContract } from './parts/explain.ts';
import { layoutContract } from './parts/layout.ts';
import { lifetimeContract } from './parts/lifetime.ts';
import { markupContract } from './parts/markup.ts';
import { problemsContract } from './parts/problems.ts';
import { propertiesContract } from './parts/properties.ts';
import { rendererContract } from './parts/renderer.ts';
import { sourceContract } from './parts/source.ts';
import { storedChangesContract } from './parts/stored-changes.ts';
import { structureContract } from './parts/structure.ts';
import { timelineContract } from './parts/timeline.ts';
import { treeContract } from './parts/tree.ts';
import { undoContract } from './parts/undo.ts';
import { viewModelContract } from './parts/view-model.ts';

const capabilityContracts = {
  properties: propertiesContract,
  bindings: bindingsContract,
  viewModel: viewModelContract,
  source: sourceContract,
  markup: markupContract,
  structure: structureContract,
  layout: layoutContract,
  collections: collectionsContract,
  undo: undoContract,
  explain: explainContract,
  problems: problemsContract,
  commands: commandsContract,
  events: eventsContract,
  timeline: timelineContract,
  renderer: rendererContract,
};

/** What every adapter must do, and then what each capability that it declares must. */
export function adapterContract(fixture: Fixture) {
  const inspector = useInspector(fixture);

  it('declares the capabilities that it is tested for', () => {
    const { id, name, capabilities, version = /^\d+\.\d+/ } = fixture;
    expect(inspector.handshake.frameworks).toMatchObject([
      { id, name, capabilities, version: expect.stringMatching(version) },
    ]);
  });

  it('has its capabilities in the table of the manual', () => {
    const [head, , ...rows] = readFileSync(new URL('../../docs/frameworks.md', import.meta.url), 'utf8')
      .match(/^\|.*/gm)
      .map((line) => line.split('|').map((cell) => cell.trim().replace(/[`[]|\].*/g, '')));
    const { supported, frameworks } = inspector.handshake;
    expect(head.slice(3, -1).toSorted()).toEqual(supported.toSorted());
    const ticked = rows.filter((cells) => cells[head.indexOf(fixture.name)]).map((cells) => cells[2]);
    expect(ticked.toSorted()).toEqual(frameworks[0].capabilities.toSorted());
  });

  describe('tree', () => treeContract(inspector, fixture));
  describe.each(fixture.capabilities)('%s', (capability) => capabilityContracts[capability](inspector, fixture));
  if (fixture.capabilities.includes('undo'))
    describe('stored changes', () => storedChangesContract(inspector, fixture));
  describe('lifetime', () => lifetimeContract(inspector, fixture));
  return inspector;
}
