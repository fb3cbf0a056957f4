import { join } from 'node:path';
import { readJson, writeJson } from './json-file.ts';
import { freePort, isFree, reserve } from './ports.ts';
import type { Progress } from './types.ts';

/** Remembers each server's port, so that connection settings outlive a restart. */
export class PortBook {
  private readonly file: string;
  private readonly ports: Record<string, unknown>;

  constructor(
    dataDir: string,
    private readonly onProgress: Progress,
  ) {
    this.file = join(dataDir, 'ports.json');
    this.ports = { ...(readJson(this.file) as object | undefined) };
  }

  async portFor(id: string): Promise<number> {
    const remembered = this.ports[id];
    if (isPort(remembered)) {
      await reserve(remembered);
      if (await isFree(remembered)) return remembered;
    }

    const port = await freePort();
    if (isPort(remembered)) {
      this.onProgress(`Port ${remembered} is taken by another program, so ${id} moves to ${port}`);
    }
    this.ports[id] = port;
    writeJson(this.file, this.ports);
    return port;
  }
}

function isPort(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value > 0 && value < 65_536;
}
