import { HOST } from '../ports.ts';

export interface KafkaNode {
  nodeId: number;
  port: number;
  controllerPort: number;
}

type Properties = Record<string, string | number | boolean>;

/** Relative to the broker's own folder, because a comma in `log.dirs` would split the path. */
export const LOG_DIR = 'data';

const LISTENER_LISTS = ['listeners', 'advertised.listeners', 'listener.security.protocol.map'];

const TUNING: Properties = {
  'auto.create.topics.enable': false,
  'offsets.topic.num.partitions': 1,
  'transaction.state.log.num.partitions': 1,
  'group.initial.rebalance.delay.ms': 0,
  'group.min.session.timeout.ms': 1000,
  // A killed broker cannot register again until its old session has run out.
  'broker.session.timeout.ms': 4000,
  'broker.heartbeat.interval.ms': 500,
  // The defaults are sized for a machine of its own.
  'log.cleaner.dedupe.buffer.size': 8 * 1024 * 1024,
  'log.index.size.max.bytes': 1024 * 1024,
  'num.network.threads': 2,
  'num.io.threads': 4,
  'background.threads': 4,
  // Otherwise an idle controller writes and syncs a record twice a second.
  'metadata.max.idle.interval.ms': 0,
};

/** The text of one node's server.properties. */
export function serverProperties(
  node: KafkaNode,
  cluster: KafkaNode[],
  extra: Record<string, string>,
): string {
  const plain = `PLAINTEXT://${HOST}:${node.port}`;
  const voters = cluster.map(({ nodeId, controllerPort }) => `${nodeId}@${HOST}:${controllerPort}`);
  const properties: Properties = {
    'process.roles': 'broker,controller',
    'node.id': node.nodeId,
    'log.dirs': LOG_DIR,
    'controller.quorum.voters': voters.join(','),
    'controller.listener.names': 'CONTROLLER',
    listeners: `${plain},CONTROLLER://${HOST}:${node.controllerPort}`,
    'advertised.listeners': plain,
    'listener.security.protocol.map':
      'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,SSL:SSL,SASL_PLAINTEXT:SASL_PLAINTEXT,SASL_SSL:SASL_SSL',
    ...replication(cluster.length),
    ...TUNING,
  };

  for (const [key, value] of Object.entries(extra)) {
    const isList = LISTENER_LISTS.includes(key);
    properties[key] = isList ? mergeByListener(String(properties[key]), value) : value;
  }
  const lines = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value))}`);
  return `${lines.join('\n')}\n`;
}

function replication(brokers: number): Properties {
  const replicas = Math.min(brokers, 3);
  const inSync = Math.min(brokers, 2);
  return {
    'default.replication.factor': replicas,
    'min.insync.replicas': inSync,
    'offsets.topic.replication.factor': replicas,
    'transaction.state.log.replication.factor': replicas,
    'transaction.state.log.min.isr': inSync,
    'share.coordinator.state.topic.replication.factor': replicas,
    'share.coordinator.state.topic.min.isr': inSync,
    // A cluster is only ever stopped whole, and the last node would wait in vain for a quorum.
    'controlled.shutdown.enable': brokers === 1,
  };
}

/** Lets a caller add a listener without knowing the controller's port. */
function mergeByListener(ours: string, theirs: string): string {
  const entries = `${ours},${theirs}`.split(',').map((entry) => entry.trim());
  const byName = new Map(entries.map((entry) => [entry.split(':')[0], entry]));
  return [...byName.values()].join(',');
}

/** Java reads these files as Latin-1, with backslash escapes. */
function escape(value: string): string {
  const toEscape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return value.replace(/\\|[^ -~]/g, toEscape);
}
