import { useLayoutEffect, useRef } from 'preact/hooks';
import { lineageOf } from '../../../protocol/tree-store.ts';
import type { Target } from '../model/target.ts';
import { useInspector } from '../shell/inspector-context.ts';
import { useSize } from '../ui/use-size.ts';
import { highlightOnHover } from './highlight.ts';

const MAX_CRUMBS = 50;

export function Breadcrumbs({ target }: { target: Target }) {
  const inspector = useInspector();
  const { rows } = target.tree.view.value;
  const selected = target.tree.selected.value;
  const bar = useRef<HTMLElement>(null);
  const { width } = useSize(bar);
  useLayoutEffect(() => {
    if (selected && bar.current) bar.current.scrollLeft = bar.current.scrollWidth;
  }, [selected, width]);

  const lineage = selected ? lineageOf(selected).filter((node) => !rows.isFiltered(node)) : [];
  return (
    <nav ref={bar} class="breadcrumbs" aria-label="Ancestors">
      {lineage.slice(-MAX_CRUMBS).map((node) => (
        <button
          key={node.id}
          type="button"
          aria-current={node === selected}
          title={node.name && `#${node.name}`}
          // The tree is the keyboard's way up: a stop on every ancestor would lie between it and the details.
          tabIndex={node === selected ? 0 : -1}
          onClick={() => inspector.select(target, node.id)}
          {...highlightOnHover(target, node.id)}
        >
          {node.shape.type}
        </button>
      ))}
    </nav>
  );
}
