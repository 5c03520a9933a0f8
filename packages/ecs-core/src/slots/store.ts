export interface SlotInfo {
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** When it was last written, in milliseconds since 1970. */
  readonly modified: number;
}

/** What a platform provides. It is given checked arguments, one call at a time. */
export interface SlotStore {
  write(slot: string, bytes: Uint8Array): Promise<void>;
  read(slot: string): Promise<Uint8Array | undefined>;
  list(): Promise<SlotInfo[]>;
  remove(slot: string): Promise<void>;
  close?(): void;
}
