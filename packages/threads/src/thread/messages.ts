import type { Failure } from './failure.ts';
import type { Parcel } from './parcel.ts';

/** To a thread: run the body on `data`, if there is any, and then end if this is the `last`. */
export interface Order {
  readonly data?: Parcel;
  readonly last: boolean;
}

export type Outcome =
  | { readonly result: Parcel; readonly failure?: undefined }
  | { readonly result?: undefined; readonly failure: Failure };

/** From a thread: how an order went. After the `last`, the thread has ended. */
export type Report = Outcome & { readonly last: boolean };

/** A thread says `started` once its body has loaded. */
export type Notice = Report | 'started';
