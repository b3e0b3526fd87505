import { ChevronLeft, ChevronRight } from 'lucide-preact';
import { PAGE_SIZE } from '../../../protocol/limits.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { ValueRow } from './value-tree.tsx';

interface PagerProps {
  level: number;
  noun?: string;
  page: { offset: number; total: number };
  onOffset(offset: number): void;
}

export function Pager({ level, noun = 'member', page: { offset, total }, onOffset }: PagerProps) {
  const end = Math.min(offset + PAGE_SIZE, total);
  const go = (wanted: number) => onOffset(Math.max(0, Math.min(Math.trunc(wanted) || 0, total - 1)));
  return (
    <ValueRow level={level}>
      <span class="pager">
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={offset === 0}
          onClick={() => go(offset - PAGE_SIZE)}
        />
        <IconButton icon={ChevronRight} label="Next page" disabled={end >= total} onClick={() => go(end)} />
        <input
          key={offset}
          type="number"
          aria-label={`First ${noun} shown`}
          min={0}
          max={total - 1}
          step={1}
          defaultValue={offset}
          onChange={(event) => go(event.currentTarget.valueAsNumber)}
        />
        to {(end - 1).toLocaleString('en')} of {total.toLocaleString('en')}
      </span>
    </ValueRow>
  );
}
