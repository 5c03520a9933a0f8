import type { Placement } from '@craton/tilemap/internal';
import { FASTEST_VIDEO, SLOWEST_VIDEO, VideoDrawing } from '../../drawing/components.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { type Film, filmAsset } from './film.ts';
import { Loading } from './loading.ts';
import { Look } from './look.ts';
import { Scaling } from './scaling.ts';
import { Surface } from './surface.ts';

/** Seconds. A playing video this far ahead of the game waits for it, and one that is further off than `DRIFT` seeks. */
const [LEAD, DRIFT] = [0.1, 0.3];
const NEAR_ENOUGH = 0.01;

/** Keeps a <video> at the time that the world gives. */
export class VideoLook extends Look {
  readonly #surface = new Surface(this.context.brush);
  readonly #scaling = new Scaling();
  #loading: Loading<Film> | undefined;

  override sync(): void {
    super.sync();
    const { world } = this.context;
    const { source, scaling } = world.columns(VideoDrawing);
    const key = world.text(source[this.entity]);
    if (key !== (this.#loading?.key ?? '')) this.#open(key);
    const film = this.#loading?.value;
    this.#scaling.width = film?.video.videoWidth ?? 0;
    this.#scaling.height = film?.video.videoHeight ?? 0;
    this.#scaling.fit(scaling[this.entity], this);
    if (film && !film.video.seeking) this.#steer(film);
  }

  draw(layer: DrawnLayer, box: Placement): void {
    const { brush } = this.context;
    const film = this.#loading?.value;
    if (film && !film.video.seeking && (film.takeChange() || this.#surface.isEmpty)) {
      this.#surface.upload(film.video, film.video.videoWidth, film.video.videoHeight);
    }
    brush.place(layer, this.#scaling.apply(box));
    brush.inset(this.#scaling.insetAcross, this.#scaling.insetDown);
    this.#surface.draw();
  }

  override async ready(): Promise<void> {
    await this.#loading?.ready();
    const film = this.#loading?.value;
    if (!film) return;
    await film.settled();
    // It may have been closed meanwhile.
    if (film !== this.#loading?.value) return;
    this.#steer(film);
    await film.settled();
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
    this.#loading?.whenLoaded((film) => film.close());
    this.#surface.release();
    this.#loading = key === '' ? undefined : new Loading(world, key, world.assets.load(key, filmAsset, options));
  }

  #steer(film: Film): void {
    const { video } = film;
    const e = this.entity;
    const { playing, time, rate, loop, volume } = this.context.world.columns(VideoDrawing);
    const { duration } = video;
    const wanted = loop[e] ? time[e] % duration : Math.min(time[e], duration);
    const runs = playing[e] !== 0 && wanted < duration && rate[e] > 0;
    let ahead = video.currentTime - wanted;
    if (loop[e] && runs) ahead -= Math.round(ahead / duration) * duration;
    if (Math.abs(ahead) > (runs ? DRIFT * Math.max(1, rate[e]) : NEAR_ENOUGH)) film.seek(wanted);
    video.loop = loop[e] !== 0;
    video.volume = Math.min(1, Math.max(0, volume[e]));
    video.muted = volume[e] <= 0 || navigator.userActivation?.hasBeenActive === false;
    if (!runs || ahead > LEAD || video.ended) return video.pause();
    video.playbackRate = Math.min(FASTEST_VIDEO, Math.max(SLOWEST_VIDEO, rate[e]));
    // A refusal leaves it paused, and then seeking keeps it in step.
    if (video.paused) video.play().catch(() => undefined);
  }
}
