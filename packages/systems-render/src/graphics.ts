import { type Plugin, Screen } from '@craton/ecs-core';
import { OnLayer } from '@craton/tilemap';
import { Camera, CameraFollow, View } from './camera/components.ts';
import { moveCameras } from './camera/move-cameras.ts';
import { Sheet, Sprite } from './sprite/components.ts';

/** The state of all that is drawn, and the tick systems that move it. It runs anywhere; `renderer` does the drawing. */
export function graphics(): Plugin {
  return {
    name: 'graphics',
    components: [View, Camera, CameraFollow, Sprite, Sheet, OnLayer],
    resources: [Screen],
    systems: [moveCameras],
  };
}
