import type { AssetType } from '@craton/ecs-core';

/** Milliseconds. A hidden page is told of no frames, and a seek within one frame may bring none. */
const LONGEST_FRAME_WAIT = 250;

function next(video: HTMLVideoElement, type: string): Promise<void> {
  const controller = new AbortController();
  return new Promise<void>((resolve, reject) => {
    // A closed video is emptied, and fires nothing after that.
    for (const ending of [type, 'emptied']) video.addEventListener(ending, () => resolve(), controller);
    video.addEventListener('error', () => reject(new Error('this browser cannot play it')), controller);
  }).finally(() => controller.abort());
}

/** A <video>, and when its picture changes. That can be after `loadeddata` or `seeked` has been fired. */
export class Film {
  readonly video = Object.assign(document.createElement('video'), { muted: true, playsInline: true, preload: 'auto' });
  /** The video's time when its picture was last taken. A new frame clears it. */
  #takenTime: number | undefined;
  /** When the load or the seek began, in the page's milliseconds, until its frame has come. */
  #awaitedSince: number | undefined = 0;
  #onAwaitedFrame: (() => void) | undefined;
  #arrival: Promise<void> | undefined;

  constructor(file: Blob) {
    this.video.src = URL.createObjectURL(file);
    this.#watchFrames();
  }

  /** Whether the picture may have changed since the last call. */
  takeChange(): boolean {
    const { currentTime } = this.video;
    const hasChanged = currentTime !== this.#takenTime;
    this.#takenTime = currentTime;
    return hasChanged;
  }

  seek(seconds: number): void {
    this.#awaitedSince = performance.now();
    this.video.currentTime = seconds;
  }

  /** Resolves when the picture is that of the last seek. */
  async settled(): Promise<void> {
    if (this.video.seeking) await next(this.video, 'seeked');
    if (this.#awaitedSince === undefined) return;
    await (this.#arrival ??= new Promise((resolve) => {
      const timer = setTimeout(() => this.#arrive(), LONGEST_FRAME_WAIT);
      this.#onAwaitedFrame = () => resolve(clearTimeout(timer));
    }));
  }

  close(): void {
    URL.revokeObjectURL(this.video.src);
    this.video.removeAttribute('src');
    this.video.load();
  }

  #watchFrames(): void {
    // Browsers from before 2024 may lack it.
    this.video.requestVideoFrameCallback?.((_, { presentationTime }) => {
      this.#takenTime = undefined;
      if (presentationTime >= (this.#awaitedSince ?? Infinity)) this.#arrive();
      this.#watchFrames();
    });
  }

  #arrive(): void {
    this.#onAwaitedFrame?.();
    this.#takenTime = undefined;
    this.#awaitedSince = this.#onAwaitedFrame = this.#arrival = undefined;
  }
}

export const filmAsset: AssetType<Film> = {
  name: 'video',
  async decode(bytes) {
    const film = new Film(new Blob([bytes.slice()]));
    try {
      await next(film.video, 'loadeddata');
      await film.settled();
      // A recording may not state its length until it has been read to the end.
      if (film.video.duration === Infinity) film.seek(Number.MAX_SAFE_INTEGER);
      await film.settled();
      return film;
    } catch (error) {
      film.close();
      throw error;
    }
  },
};
