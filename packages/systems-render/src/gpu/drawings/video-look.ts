import type { AssetType } from '@craton/ecs-core';
import type { Placement } from '@craton/tilemap/internal';
import { FASTEST_VIDEO, SLOWEST_VIDEO, VideoDrawing } from '../../drawing/components.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { Loading } from './loading.ts';
import { Look } from './look.ts';
import { Scaling } from './scaling.ts';
import { Surface } from './surface.ts';

/** Seconds. A playing video this far ahead of the game waits for it, and one that is further off than `DRIFT` seeks. */
const [LEAD, DRIFT] = [0.1, 0.3];
const NEAR_ENOUGH = 0.01;

function next(video: HTMLVideoElement, type: string): Promise<void> {
  const controller = new AbortController();
  return new Promise<void>((resolve, reject) => {
    video.addEventListener(type, () => resolve(), controller);
    video.addEventListener('error', () => reject(new Error('this browser cannot play it')), controller);
  }).finally(() => controller.abort());
}

function close(video: HTMLVideoElement): void {
  URL.revokeObjectURL(video.src);
  video.removeAttribute('src');
  video.load();
}

const videoAsset: AssetType<HTMLVideoElement> = {
  name: 'video',
  async decode(bytes) {
    const src = URL.createObjectURL(new Blob([bytes.slice()]));
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      playsInline: true,
      preload: 'auto',
      src,
    });
    try {
      await next(video, 'loadeddata');
      // A recording may not state its length until it has been read to the end.
      if (video.duration === Infinity)
        await next(Object.assign(video, { currentTime: Number.MAX_SAFE_INTEGER }), 'seeked');
      return video;
    } catch (error) {
      close(video);
      throw error;
    }
  },
};

/** Keeps a <video> at the time that the world gives. */
export class VideoLook extends Look {
  readonly #surface = new Surface(this.context.brush);
  readonly #scaling = new Scaling();
  #loading: Loading<HTMLVideoElement> | undefined;
  #shownTime = -1;

  override sync(): void {
    super.sync();
    const { world } = this.context;
    const { source, scaling } = world.columns(VideoDrawing);
    const key = world.text(source[this.entity]);
    if (key !== (this.#loading?.key ?? '')) this.#open(key);
    const video = this.#loading?.value;
    this.#scaling.width = video?.videoWidth ?? 0;
    this.#scaling.height = video?.videoHeight ?? 0;
    this.#scaling.fit(scaling[this.entity], this);
    if (video && !video.seeking) this.#steer(video);
  }

  draw(layer: DrawnLayer, box: Placement): void {
    const { brush } = this.context;
    const video = this.#loading?.value;
    if (video && !video.seeking && (this.#shownTime !== video.currentTime || this.#surface.isEmpty)) {
      this.#surface.upload(video, video.videoWidth, video.videoHeight);
      this.#shownTime = video.currentTime;
    }
    brush.place(layer, this.#scaling.apply(box));
    brush.inset(this.#scaling.insetAcross, this.#scaling.insetDown);
    this.#surface.draw();
  }

  override async ready(): Promise<void> {
    await this.#loading?.ready();
    const video = this.#loading?.value;
    if (video?.seeking) await next(video, 'seeked');
    if (video) this.#steer(video);
    if (video?.seeking) await next(video, 'seeked');
  }

  override release(): void {
    this.#surface.release();
  }

  override dispose(): void {
    super.dispose();
    this.#open('');
  }

  #open(key: string): void {
    const { world } = this.context;
    const options = { referrer: `the drawing of entity ${this.entity}`, cache: false };
    this.#loading?.whenLoaded(close);
    this.#surface.release();
    this.#loading = key === '' ? undefined : new Loading(world, key, world.assets.load(key, videoAsset, options));
  }

  #steer(video: HTMLVideoElement): void {
    const e = this.entity;
    const { playing, time, rate, loop, volume } = this.context.world.columns(VideoDrawing);
    const { duration } = video;
    const wanted = loop[e] ? time[e] % duration : Math.min(time[e], duration);
    const runs = playing[e] !== 0 && wanted < duration && rate[e] > 0;
    let ahead = video.currentTime - wanted;
    if (loop[e] && runs) ahead -= Math.round(ahead / duration) * duration;
    if (Math.abs(ahead) > (runs ? DRIFT * Math.max(1, rate[e]) : NEAR_ENOUGH)) video.currentTime = wanted;
    video.loop = loop[e] !== 0;
    video.volume = Math.min(1, Math.max(0, volume[e]));
    video.muted = volume[e] <= 0 || navigator.userActivation?.hasBeenActive === false;
    if (!runs || ahead > LEAD || video.ended) return video.pause();
    video.playbackRate = Math.min(FASTEST_VIDEO, Math.max(SLOWEST_VIDEO, rate[e]));
    // A refusal leaves it paused, and then seeking keeps it in step.
    if (video.paused) video.play().catch(() => undefined);
  }
}
