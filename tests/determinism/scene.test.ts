import { importOutsideSandbox } from './outside-sandbox.ts';

// When a plugin gains a tick system, this fails until the scene has something for it to work on.
test('the scene keeps every tick system at work from start to end, and uses every easing', async () => {
  const { findIdle } = await importOutsideSandbox('find-idle.ts');
  expect(await findIdle()).toEqual([]);
});
