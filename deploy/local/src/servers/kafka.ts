import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '@belfry/core';
import { readJson, writeJson } from '../json-file.ts';
import { logFileOf } from '../logs.ts';
import { demandJava } from '../obtain/tools.ts';
import { HOST } from '../ports.ts';
import { run } from '../processes/child.ts';
import type { LocalStackOptions } from '../types.ts';
import { JVM_FLAGS } from './java.ts';
import { KAFKA, obtainKafka } from './kafka-jars.ts';
import { readiness } from './kafka-probe.ts';
import { LOG_DIR, serverProperties, type KafkaNode } from './kafka-properties.ts';
import type { Context, Prepared, ServerSpec } from './spec.ts';

const PROPERTIES_FILE = 'server.properties';

const idOf = (nodeId: number) => `kafka-${nodeId}`;

export async function prepareKafka(
  context: Context,
  { kafkaBrokers = 1, kafkaProperties }: LocalStackOptions,
): Promise<Prepared> {
  const clusterId = clusterIdFor(context.dataDir, kafkaBrokers);
  const java = await demandJava(KAFKA);
  const flags = javaFlags(await obtainKafka(context));
  const cluster = await planCluster(kafkaBrokers, context);

  const specs: ServerSpec[] = [];
  for (const node of cluster) {
    const id = idOf(node.nodeId);
    const cwd = join(context.dataDir, id);
    const properties = serverProperties(node, cluster, kafkaProperties?.(node.port) ?? {});
    await mkdir(cwd, { recursive: true });
    // The extra properties may hold passwords.
    await writeFile(join(cwd, PROPERTIES_FILE), properties, { mode: 0o600 });

    const args = ['-Xms256m', '-Xmx512m', ...flags, 'kafka.Kafka', PROPERTIES_FILE];
    const spec: ServerSpec = {
      name: KAFKA.name,
      id,
      title: cluster.length === 1 ? KAFKA.title : `Kafka broker ${node.nodeId}`,
      port: node.port,
      command: { program: java, args, cwd },
      isReady: readiness(node, cluster),
    };
    await formatStorage(spec, flags, clusterId, context);
    specs.push(spec);
  }

  const brokers = cluster.map(({ port }) => `${HOST}:${port}`).join(',');
  return { env: { [KAFKA.setting]: brokers }, specs };
}

function javaFlags(jars: string): string[] {
  return [
    ...JVM_FLAGS,
    '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
    '-Dorg.slf4j.simpleLogger.showDateTime=true',
    "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd'T'HH:mm:ss.SSS",
    '-cp',
    join(jars, '*'),
  ];
}

/** The controllers' quorum is fixed when storage is formatted, so the size is remembered too. */
function clusterIdFor(dataDir: string, brokers: number): string {
  if (!Number.isInteger(brokers) || brokers < 1) {
    throw new SetupError(`kafkaBrokers is ${brokers}; give a whole number from 1 up.`);
  }
  const file = join(dataDir, 'kafka-cluster.json');
  const known = readJson(file) as { id: string; brokers: number } | undefined;
  if (known && known.brokers !== brokers) {
    throw new SetupError(
      `${dataDir} holds a ${known.brokers}-broker Kafka cluster; choose another data folder for a ${brokers}-broker one.`,
    );
  }
  if (known) return known.id;

  const id = randomBytes(16).toString('base64url');
  writeJson(file, { id, brokers });
  return id;
}

async function planCluster(brokers: number, { ports }: Context): Promise<KafkaNode[]> {
  const cluster: KafkaNode[] = [];
  for (let nodeId = 1; nodeId <= brokers; nodeId++) {
    const port = await ports.portFor(idOf(nodeId));
    const controllerPort = await ports.portFor(`${idOf(nodeId)}-controller`);
    cluster.push({ nodeId, port, controllerPort });
  }
  return cluster;
}

async function formatStorage(
  { id, title, command }: ServerSpec,
  flags: string[],
  clusterId: string,
  { dataDir, signal }: Context,
): Promise<void> {
  if (existsSync(join(command.cwd, LOG_DIR, 'meta.properties'))) return;

  const args = [
    ...flags,
    'kafka.tools.StorageTool',
    'format',
    '--ignore-formatted',
    // Joined by "=", because an id may begin with a dash.
    `--cluster-id=${clusterId}`,
    `--config=${PROPERTIES_FILE}`,
  ];
  const logFile = logFileOf(dataDir, id);
  const { ok, how } = await run({ ...command, args }, logFile, signal);
  if (!ok) {
    throw new SetupError(
      `${title} could not format its storage (${how}); see ${logFile} for the cause.`,
    );
  }
}
