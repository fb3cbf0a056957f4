export type ServerName = 'kafka' | 'registry' | 'mongodb' | 'redis';

export type Progress = (line: string) => void;

export interface LocalStackOptions {
  /** Holds the servers' data, logs and ports. One stack at a time may use it. */
  dataDir: string;
  /** Default: all four. */
  servers?: readonly ServerName[];
  /** Default: 1. Each is also a controller, and three survive the loss of one. */
  kafkaBrokers?: number;
  /**
   * Extra server.properties for the broker whose plain listener is on `port`. The lists
   * `listeners`, `advertised.listeners` and `listener.security.protocol.map` are merged by listener
   * name with the stack's own, so they need only name what they add.
   */
  kafkaProperties?: (port: number) => Record<string, string>;
  /** Told of downloads, starts and restarts. */
  onProgress?: Progress;
  /**
   * Cancels the start, which stops what it began and rejects with the signal's reason. It has no
   * effect on a stack that has started, so that the caller can drain its services before `stop()`.
   */
  signal?: AbortSignal;
}

export interface LocalStack {
  /** The connection settings of the servers that were started. */
  env: Record<string, string>;
  /** One per process, with brokers in node id order. */
  servers: LocalServer[];
  stop(): Promise<void>;
}

export interface LocalServer {
  readonly name: ServerName;
  readonly port: number;
  /** Undefined while the server is down. */
  readonly pid: number | undefined;
  /** SIGKILL. The server stays down until `start()`. */
  kill(): Promise<void>;
  /** Starts on the same port and data, and resolves when the server answers. */
  start(): Promise<void>;
  /** SIGSTOP: connections hang instead of being refused. */
  freeze(): void;
  thaw(): void;
}
