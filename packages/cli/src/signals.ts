/**
 * Fires on the first request to stop. Later ones are ignored, since npm repeats the terminal's
 * Ctrl-C, and stopping has a deadline of its own.
 */
export function onInterrupt(): { signal: AbortSignal; interrupted: Promise<void> } {
  const controller = new AbortController();
  const interrupted = new Promise<void>((resolve) => {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(name, () => {
        controller.abort();
        resolve();
      });
    }
  });
  return { signal: controller.signal, interrupted };
}
