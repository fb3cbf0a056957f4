import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, SetupError, Stopped } from '@belfry/core';
import { lastLine, logFileOf, rotateLog } from './logs.ts';
import { HOST, isFree } from './ports.ts';
import { Child } from './processes/child.ts';
import { recordServer } from './processes/orphans.ts';
import type { ServerSpec } from './servers/spec.ts';
import type { LocalServer, Progress, ServerName } from './types.ts';

const READY_WITHIN_MS = 120_000;
const PROBE_EVERY_MS = 50;
const FIRST_BACK_OFF_MS = 250;
const LONGEST_BACK_OFF_MS = 30_000;
/** A server that has lived this long is not in a crash loop, so its back-off starts over. */
const STABLE_AFTER_MS = 60_000;

/** Keeps one server running. */
export class Supervisor implements LocalServer {
  readonly name: ServerName;
  readonly port: number;

  private readonly logFile: string;
  private child: Child | undefined;
  /** Aborted by each `start`, `kill` or `stop`, to end the waits and restarts of the one before. */
  private watch = new AbortController();
  /** Set while the server is up, or a `start` is under way. */
  private ready: Promise<void> | undefined;
  private stopped = false;

  constructor(
    private readonly spec: ServerSpec,
    private readonly dataDir: string,
    private readonly onProgress: Progress,
  ) {
    this.name = spec.name;
    this.port = spec.port;
    this.logFile = logFileOf(dataDir, spec.id);
  }

  get pid(): number | undefined {
    return this.child?.pid;
  }

  async start(): Promise<void> {
    if (this.stopped) throw new Stopped(`${this.spec.title} belongs to a stack that has stopped`);
    this.ready ??= this.startAndSupervise();
    await this.ready;
  }

  async kill(): Promise<void> {
    this.endWatch();
    await this.child?.kill();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.endWatch();
    await this.child?.stop();
  }

  freeze(): void {
    this.child?.signal('SIGSTOP');
  }

  thaw(): void {
    this.child?.signal('SIGCONT');
  }

  private endWatch(): void {
    this.watch.abort(new Stopped(`${this.spec.title} was stopped before it was ready`));
    this.ready = undefined;
  }

  private async startAndSupervise(): Promise<void> {
    this.endWatch();
    this.watch = new AbortController();
    const { signal } = this.watch;

    try {
      this.onProgress(`Starting ${this.spec.title}`);
      await this.launch(signal);
    } catch (error) {
      signal.throwIfAborted();
      this.ready = undefined;
      throw error;
    }
    this.supervise(signal).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }

  /** Restarts the server whenever it dies, until the signal ends that by making this throw. */
  private async supervise(signal: AbortSignal): Promise<never> {
    let backOff = FIRST_BACK_OFF_MS;
    for (;;) {
      const upSince = Date.now();
      const exit = await this.child?.exited;
      signal.throwIfAborted();
      this.ready = undefined;
      if (Date.now() - upSince > STABLE_AFTER_MS) backOff = FIRST_BACK_OFF_MS;

      let trouble: string | undefined =
        `${this.spec.title} died (${String(exit?.how)}); see ${this.logFile}.`;
      while (trouble !== undefined) {
        this.onProgress(`${trouble} Restarting it in ${backOff / 1000} s`);
        await sleep(backOff, undefined, { signal });
        backOff = Math.min(backOff * 2, LONGEST_BACK_OFF_MS);
        trouble = await this.launch(signal).then(() => undefined, describeError);
        signal.throwIfAborted();
      }
      this.ready = Promise.resolve();
    }
  }

  private async launch(signal: AbortSignal): Promise<void> {
    await this.child?.kill();
    await this.demandFreePort();
    signal.throwIfAborted();

    rotateLog(this.logFile);
    const child = new Child(this.spec.command, this.logFile);
    this.child = child;
    if (child.pid !== undefined) recordServer(this.dataDir, this.spec.id, child.pid);

    await this.untilReady(child, signal);
    this.onProgress(`${this.spec.title} is ready on ${HOST}:${this.port}`);
  }

  /** Otherwise a stranger on the port could answer the probe in this server's place. */
  private async demandFreePort(): Promise<void> {
    if (await isFree(this.port)) return;
    throw new SetupError(
      `${this.spec.title} needs port ${this.port}; stop the program that has taken it.`,
    );
  }

  private async untilReady(child: Child, signal: AbortSignal): Promise<void> {
    const deadline = Date.now() + READY_WITHIN_MS;
    while (Date.now() < deadline) {
      const answers = await this.spec.isReady(signal).catch(() => false);
      signal.throwIfAborted();
      if (child.pid === undefined) throw this.diedAtStart((await child.exited).how);
      if (answers) return;
      await sleep(PROBE_EVERY_MS, undefined, { signal });
    }
    await child.kill();
    throw new SetupError(
      `${this.spec.title} did not answer within ${READY_WITHIN_MS / 1000} s; see ${this.logFile} for the cause.`,
    );
  }

  private diedAtStart(how: string): SetupError {
    const { title } = this.spec;
    const library = /loading shared libraries: ([^:]+)/.exec(lastLine(this.logFile))?.[1];
    return new SetupError(
      library
        ? `${title} needs the system library ${library}; install it and try again.`
        : `${title} stopped while starting (${how}); see ${this.logFile} for the cause.`,
    );
  }
}
