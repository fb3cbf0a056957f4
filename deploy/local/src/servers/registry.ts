import { join } from 'node:path';
import { cached } from '../obtain/cache.ts';
import { demandDigest, fileDigest } from '../obtain/digest.ts';
import { maven, runDownload } from '../obtain/download.ts';
import { demandJava, demandProgram, type Need } from '../obtain/tools.ts';
import { HOST } from '../ports.ts';
import { ask, hasLine } from './ask.ts';
import { JVM_FLAGS } from './java.ts';
import type { Context, Prepared, ServerSpec } from './spec.ts';

const REGISTRY: Need = {
  name: 'registry',
  title: 'Apicurio Registry',
  setting: 'SCHEMA_REGISTRY_URL',
};

const VERSION = '2.3.1.Final';
const RELEASE = `apicurio-registry-app-${VERSION}`;
const SHA256 = 'be3a1b4358cf0e4a1b11a8a4dca04ea9c25f575fb70a9fc93d3f2df0f8fbbfd8';
/** Where it speaks the API of Confluent's registry. */
const API_PATH = '/apis/ccompat/v6';

export async function prepareRegistry(context: Context): Promise<Prepared> {
  const java = await demandJava(REGISTRY);
  const home = await obtainRegistry(context);
  const port = await context.ports.portFor('registry');

  const args = [
    '-Xms32m',
    '-Xmx256m',
    ...JVM_FLAGS,
    `-Dquarkus.http.host=${HOST}`,
    `-Dquarkus.http.port=${port}`,
    '-Dquarkus.http.cors=false',
    '-Dquarkus.datasource.jdbc.initial-size=2',
    '-Dquarkus.datasource.jdbc.min-size=2',
    '-jar',
    join(home, `${RELEASE}-runner.jar`),
  ];
  const env = {
    // On disk and written at once: a forgotten schema id makes stored messages unreadable.
    // The path is relative because a JDBC URL cannot hold every folder name.
    REGISTRY_DATASOURCE_URL: 'jdbc:h2:file:./registry;WRITE_DELAY=0',
    LOG_LEVEL: 'WARN',
    REGISTRY_LOG_LEVEL: 'WARN',
  };
  const spec: ServerSpec = {
    name: REGISTRY.name,
    id: 'registry',
    title: REGISTRY.title,
    port,
    command: { program: java, args, env, cwd: join(context.dataDir, 'registry') },
    isReady: (signal) => listsSubjects(port, signal),
  };
  return { env: { [REGISTRY.setting]: `http://${HOST}:${port}${API_PATH}` }, specs: [spec] };
}

function obtainRegistry(context: Context): Promise<string> {
  const fill = async (target: string, scratch: string) => {
    const tar = demandProgram('tar', 'tar for its download', REGISTRY);
    const artifact = `io.apicurio:apicurio-registry-app:${VERSION}:tar.gz:all`;
    const copy = maven(
      'copy',
      [`-Dartifact=${artifact}`, '-DoutputDirectory=.'],
      scratch,
      REGISTRY,
    );
    await runDownload(copy, REGISTRY, context);

    const archive = join(scratch, `${RELEASE}-all.tar.gz`);
    demandDigest(await fileDigest(archive), SHA256, REGISTRY);
    await runDownload({ program: tar, args: ['-xzof', archive], cwd: target }, REGISTRY, context);
  };
  return cached({ title: REGISTRY.title, key: RELEASE, fill }, context.onProgress);
}

async function listsSubjects(port: number, signal: AbortSignal): Promise<boolean> {
  const request = `GET ${API_PATH}/subjects HTTP/1.1\r\nHost: ${HOST}:${port}\r\n\r\n`;
  const answer = await ask(port, request, hasLine, signal);
  return answer.toString().startsWith('HTTP/1.1 200');
}
