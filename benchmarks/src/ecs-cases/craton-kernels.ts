import {
  defineKernel,
  defineKernelSystem,
  defineQuery,
  defineSystem,
  type KernelArguments,
  type System,
  type World,
} from 'craton';
import { jobsWith, type Valued } from './craton.ts';
import { controls } from './harness.ts';
import loops from './loops.as';

function doubling(component: Valued): System {
  const factor = new Float32Array(1);
  const args = (world: World): KernelArguments => ({ ...world.columns(component), factor });
  const kernel = defineKernel({ kernel: loops.scale, query: component, args });
  return defineSystem({
    name: `double ${component.name}`,
    run(world) {
      factor[0] = controls.factor;
      world.runKernel(kernel);
    },
  });
}

function swapping(first: Valued, second: Valued): System {
  return defineKernelSystem({
    name: `swap ${first.name} and ${second.name}`,
    query: defineQuery(first, second),
    kernel: loops.swap,
    args: (world) => ({ left: world.columns(first).value, right: world.columns(second).value }),
  });
}

export const jobs = jobsWith({ doubling, swapping });
