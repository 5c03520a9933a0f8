import { checkAgreement } from '../../benchmarks/src/agreement.ts';

const giving = (name, values, more = {}) => ({ name, result: values && (() => values), ...more });
const check = (tolerance, ...contenders) => checkAgreement({ title: 'Work', contenders, tolerance });
const ours = giving('Ours', [1, 2]);

test('results agree within the tolerance, and not beyond it', async () => {
  await expect(check(0.5, ours, giving('Peer', [1.5, 2]))).resolves.toHaveLength(2);
  await expect(check(0.5, ours, giving('Peer', [1, 3]))).rejects.toThrow('result 1 is 3 in Peer, but 2 in Ours');
});

test.each([
  ['missing', undefined, 'Peer has no result'],
  ['empty', [], 'Peer has no result'],
  ['short', [1], 'length of 1'],
  ['long', [1, 2, 3], 'length of 3'],
  ['not a number', [1, NaN], 'is NaN'],
])('a result that is %s is refused, unless its contender is a yardstick', async (_, values, message) => {
  await expect(check(0, ours, giving('Peer', values))).rejects.toThrow(message);
  await expect(check(0, ours, giving('Peer', values, { isYardstick: true }))).resolves.toEqual([]);
});

describe('figures', () => {
  const figures = [
    { name: 'Speed', range: [1, 9], tolerance: 2 },
    { name: 'Overlap', range: [0, 9], tolerance: 0 },
  ];

  test('each has a tolerance of its own', async () => {
    await expect(check(figures, ours, giving('Peer', [3, 2]))).resolves.toHaveLength(2);
    await expect(check(figures, ours, giving('Peer', [1, 3]))).rejects.toThrow('"Overlap" is 3 in Peer');
  });

  test('contenders that are wrong in the same way are refused', async () => {
    await expect(check(figures, giving('Ours', [0, 2]), giving('Peer', [0, 2]))).rejects.toThrow(
      'in Ours, "Speed" is 0',
    );
  });
});
