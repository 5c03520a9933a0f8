/** Browsers differ in which of these count as the gesture that allows sound. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

interface Observer {
  /** Runs before the page's own handlers. */
  onGesture(): void;
  onStateChange(): void;
}

/** Resumes a context at the first gesture, and after any suspension as soon as it may. Returns the way to stop. */
export function keepRunning(context: AudioContext, observer?: Observer): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const resume = (): void => {
    // A refusal needs no report: the next gesture tries again.
    if (context.state !== 'running' && context.state !== 'closed') context.resume().catch(() => undefined);
  };
  const gesture = (): void => {
    observer?.onGesture();
    resume();
  };
  const stateChange = (): void => {
    observer?.onStateChange();
    resume();
  };
  for (const type of GESTURES) addEventListener(type, gesture, { capture: true, passive: true, signal });
  document.addEventListener('visibilitychange', resume, { signal });
  context.addEventListener('statechange', stateChange, { signal });
  if (navigator.userActivation?.hasBeenActive) resume();
  return () => listening.abort();
}
