import type { Plugin } from '@craton/ecs-core';
import { OnLayer } from '@craton/tilemap';
import { animateSprites } from './animation/animate-sprites.ts';
import { Animation, AnimationCue, AnimationFinished } from './animation/components.ts';
import { Camera, CameraArrived, CameraBounds, CameraGoal, CameraShake, CameraZoom, View } from './camera/components.ts';
import { moveCameras } from './camera/move-cameras.ts';
import { advanceDrawings } from './drawing/advance-drawings.ts';
import {
  CustomDrawing,
  Drawing,
  ImageDrawing,
  PixelImage,
  RectangleDrawing,
  TextDrawing,
  Typewriter,
  TypingFinished,
  VideoDrawing,
} from './drawing/components.ts';
import { Emitter, ParticleBurst, ParticlePool } from './particles/components.ts';
import { stepParticles } from './particles/step-particles.ts';
import { placeAttached } from './sprite/attach.ts';
import { Attached, Sheet, Sprite } from './sprite/components.ts';
import { despawnSpritesWithLayers } from './sprite/despawn-with-layer.ts';
import { Fade, FadeFinished, Reveal, RevealChange, RevealFinished } from './transition/components.ts';
import { runFades, runReveals } from './transition/run-transitions.ts';

/** The state of all that is drawn, and the systems that move it. It runs anywhere; `renderer` does the drawing. */
export function graphics(): Plugin {
  return {
    name: 'graphics',
    components: [
      ...[View, Camera, CameraBounds, CameraGoal, CameraZoom, CameraShake],
      ...[Sprite, Sheet, Animation, Attached, OnLayer, Fade, Reveal, RevealChange],
      ...[Drawing, RectangleDrawing, ImageDrawing, TextDrawing, Typewriter, VideoDrawing, CustomDrawing, PixelImage],
      ...[Emitter, ParticlePool],
    ],
    events: [
      CameraArrived,
      AnimationFinished,
      AnimationCue,
      FadeFinished,
      RevealFinished,
      TypingFinished,
      ParticleBurst,
    ],
    systems: [animateSprites, placeAttached, runFades, runReveals, advanceDrawings, moveCameras, stepParticles],
    setup: ({ world }) => despawnSpritesWithLayers(world),
  };
}
