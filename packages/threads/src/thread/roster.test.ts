import { createRoster, enrol, isRunning, MAIN_ID, retire } from './roster.ts';

test('ids are never given twice, though rows are reused around a thread that lives on', () => {
  const roster = createRoster();
  const survivor = enrol('test', roster, MAIN_ID);
  const ids = new Set([MAIN_ID, survivor]);
  for (let count = 0; count < 1500; count++) {
    const id = enrol('test', roster, MAIN_ID);
    ids.add(id);
    retire(roster, id);
  }
  expect(ids.size).toBe(1502);
  expect([...ids].filter((id) => isRunning(roster, id))).toEqual([MAIN_ID, survivor]);
});

test('a full roster is an error, until a thread ends', () => {
  const roster = createRoster();
  const ids = Array.from({ length: 1023 }, () => enrol('test', roster, MAIN_ID));
  expect(() => enrol('test', roster, MAIN_ID)).toFailWith('limit-exceeded', '1024 threads');
  retire(roster, ids[500]);
  const heir = enrol('test', roster, MAIN_ID);
  retire(roster, ids[500]);
  expect(isRunning(roster, heir)).toBe(true);
});

test("a thread's descendants end with it, even one that it starts too late", () => {
  const roster = createRoster();
  const [parent, sibling] = [enrol('test', roster, MAIN_ID), enrol('test', roster, MAIN_ID)];
  const child = enrol('test', roster, parent);
  const grandchild = enrol('test', roster, child);
  retire(roster, parent);
  const late = enrol('test', roster, parent);
  expect([parent, sibling, child, grandchild, late].filter((id) => isRunning(roster, id))).toEqual([sibling]);
});
