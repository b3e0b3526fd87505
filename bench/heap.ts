import type { CDPSession } from 'puppeteer-core';

/** Bytes of JavaScript's heap and its buffers that are still in use after a full collection. */
export async function liveHeap(session: CDPSession): Promise<number> {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

/** Bytes of JavaScript's objects alone. Compiled code and the browser's own caches grow for minutes with no leak. */
export async function liveObjects(session: CDPSession): Promise<number> {
  const chunks: string[] = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  // Or V8 would go on following each object that it moves, during the measures that come later.
  await session.send('HeapProfiler.disable');
  session.removeAllListeners('HeapProfiler.addHeapSnapshotChunk');
  const { snapshot, nodes }: HeapSnapshot = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const size = fields.indexOf('self_size');
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[0][nodes[node] ?? 0];
    if (type !== 'code' && type !== 'native') bytes += nodes[node + size] ?? 0;
  }
  return bytes;
}
