import type { PortBook } from '../port-book.ts';
import type { Command } from '../processes/child.ts';
import type { Progress, ServerName } from '../types.ts';

/** What obtaining and configuring a server may use. */
export interface Context {
  dataDir: string;
  ports: PortBook;
  onProgress: Progress;
  signal: AbortSignal;
}

/** How to run one process. */
export interface ServerSpec {
  name: ServerName;
  /** Names its files in the data folder. */
  id: string;
  /** Names it to people. */
  title: string;
  port: number;
  command: Command;
  /** Asks in the server's own protocol. A rejection counts as "not yet". */
  isReady(signal: AbortSignal): Promise<boolean>;
}

/** A server that is downloaded and configured, and has only to be started. */
export interface Prepared {
  env: Record<string, string>;
  specs: ServerSpec[];
}
