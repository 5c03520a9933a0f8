const collator = new Intl.Collator(undefined, { numeric: true });

function compareCells(a: HTMLElement, b: HTMLElement, direction: number): number {
  const [first, second] = [a.dataset.value, b.dataset.value];
  if (first !== undefined && second !== undefined) return direction * (Number(first) - Number(second));
  // A cell with no figure goes last either way.
  if (first !== second) return first === undefined ? 1 : -1;
  return direction * collator.compare(a.textContent, b.textContent);
}

export function makeSortable(table: HTMLTableElement): void {
  const headings = Array.from(table.rows[0].cells);
  const [body] = Array.from(table.tBodies);
  headings.forEach((heading, column) =>
    heading.addEventListener('click', () => {
      const direction = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
      for (const other of headings) other.removeAttribute('aria-sort');
      heading.setAttribute('aria-sort', direction > 0 ? 'ascending' : 'descending');
      body.append(...Array.from(body.rows).sort((a, b) => compareCells(a.cells[column], b.cells[column], direction)));
    }),
  );
}
