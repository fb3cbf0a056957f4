import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cached } from '../obtain/cache.ts';
import { demandDigest, folderDigest } from '../obtain/digest.ts';
import { maven, runDownload } from '../obtain/download.ts';
import type { Need } from '../obtain/tools.ts';
import type { Context } from './spec.ts';

export const KAFKA: Need = { name: 'kafka', title: 'Kafka', setting: 'KAFKA_BROKERS' };

const VERSION = '4.3.2';
const SLF4J_VERSION = '2.0.20';
/** The `folderDigest` of all the jars that the pom resolves to. */
const JARS_SHA256 = 'f66209fed36b46a462f2dffa938407b1b22d281057be700fd01f1b2c53eb942b';

// slf4j-api is named because Kafka would otherwise bring 1.7, which does not match the logger.
const POM = `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>belfry</groupId>
  <artifactId>local-kafka</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka_2.13</artifactId>
      <version>${VERSION}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${SLF4J_VERSION}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>${SLF4J_VERSION}</version>
    </dependency>
  </dependencies>
</project>
`;

/** The folder that holds Kafka's jars. */
export function obtainKafka(context: Context): Promise<string> {
  const fill = async (target: string, scratch: string) => {
    await writeFile(join(scratch, 'pom.xml'), POM);
    const copy = maven('copy-dependencies', [`-DoutputDirectory=${target}`], scratch, KAFKA);
    await runDownload(copy, KAFKA, context);
    demandDigest(await folderDigest(target), JARS_SHA256, KAFKA);
  };
  const key = `kafka-${VERSION}-${JARS_SHA256.slice(0, 8)}`;
  return cached({ title: KAFKA.title, key, fill }, context.onProgress);
}
