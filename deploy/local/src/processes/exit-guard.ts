import { signalGroup } from './groups.ts';

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const children = new Set<number>();

/** Kills a child if this process ends first. Returns the function that lifts the guard. */
export function killOnExit(pid: number): () => void {
  if (children.size === 0) listen();
  children.add(pid);
  return () => {
    children.delete(pid);
    if (children.size === 0) stopListening();
  };
}

function listen(): void {
  process.on('exit', killAll);
  // First in line, so that listeners added with `once` are still there to be counted.
  for (const signal of FATAL_SIGNALS) process.prependListener(signal, onSignal);
}

function stopListening(): void {
  process.off('exit', killAll);
  for (const signal of FATAL_SIGNALS) process.off(signal, onSignal);
}

function killAll(): void {
  for (const pid of children) signalGroup(pid, 'SIGKILL');
}

/** A signal that nobody handles ends Node without an `exit` event. */
function onSignal(signal: NodeJS.Signals): void {
  const ownerHandlesIt = process.listenerCount(signal) > 1;
  if (ownerHandlesIt) return;
  killAll();
  stopListening();
  process.kill(process.pid, signal);
}
