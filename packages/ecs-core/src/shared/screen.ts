import { defineResource } from '../component/definition.ts';
import { f32 } from '../component/fields.ts';

/**
 * The canvas's size in CSS pixels, as logic knows it; 0 until it is told. It is input: the renderer never writes it,
 * so a game runs the same with and without one.
 */
export const Screen = defineResource('Screen', { width: f32(), height: f32() });
