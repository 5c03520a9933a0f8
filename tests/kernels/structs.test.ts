import { createGame, KernelStruct } from 'craton';
import kernels, { layouts } from './structs.as';

const { world } = await createGame({ capacity: 32 });
const values = world.memory.allocate(Float32Array, 3).fill(2);

test('a struct is filled and read by the names of its fields, wherever the compiler put them', () => {
  const job = new KernelStruct(world.memory, layouts.Job, { shift: -1, values, isOn: 1 });
  job.set('scale', 1.5);
  world.kernelFunction(kernels.addUp)(job.address, 3);
  expect([job.get('total'), job.get('shift'), job.get('values')]).toEqual([6, -1, values.byteOffset]);
});

test.each([
  [{}, 'invalid-argument', 'Job.values must be given'],
  [{ values, sacle: 1 }, 'unknown-name', 'no field "sacle"'],
  [{ values: world.memory.allocate(Uint8Array, 3) }, 'invalid-argument', 'Float32Array'],
  [{ values, scale: undefined }, 'invalid-argument', 'Job.scale'],
])('a slip is an error, and not a corrupt world: %#', (given, code, message) => {
  expect(() => new KernelStruct(world.memory, layouts.Job, given)).toFailWith(code, message);
});
