import fc from 'fast-check';
import { Heap } from './heap.ts';

test('blocks never overlap, come zeroed, and merge when freed', () => {
  const SIZE = 1024 * 1024;
  const property = fc.property(
    fc.array(fc.tuple(fc.boolean(), fc.nat(9000)), { minLength: 20, maxLength: 100 }),
    (steps) => {
      const heap = new Heap(SIZE);
      const live = [];
      steps.forEach(([frees, size], step) => {
        if (frees && live.length > 0) return heap.free(live.splice(size % live.length, 1)[0].block);
        const block = heap.allocate(Uint8Array, size);
        expect([block.byteOffset % 64, block.some(Boolean)]).toEqual([0, false]);
        live.push({ block: block.fill(step + 1), mark: step + 1 });
      });
      expect(live.every(({ block, mark }) => block.every((byte) => byte === mark))).toBe(true);
      for (const { block } of live) heap.free(block);
      expect(heap.allocate(Uint8Array, SIZE - 64)).toHaveLength(SIZE - 64);
    },
  );
  fc.assert(property, { numRuns: 40 });
});
