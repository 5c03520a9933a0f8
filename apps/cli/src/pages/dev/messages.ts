/** What the server of `craton dev` tells a page: one of these. */
export interface DevMessage {
  /** The build that is current. */
  readonly version?: string;
  /** Why there is none. */
  readonly problem?: string;
  /** The addresses of public files that changed. */
  readonly files?: readonly string[];
}

/** How the hooks in a game's bundle reach the page's client, which is a script of its own. */
export interface DevClient {
  /** Shows an error until the page reloads, or `kind` is given again with none. */
  show(kind: 'build' | 'game' | 'map', error?: unknown): void;
  /** Resolves to whether the game has taken in the changed files. If not, the page reloads. */
  takeFiles?: (urls: readonly string[]) => Promise<boolean>;
}

export const devClient = (): DevClient | undefined => (globalThis as { cratonDev?: DevClient }).cratonDev;
