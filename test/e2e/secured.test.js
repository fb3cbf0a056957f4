import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { freePort } from '@belfry/local-stack';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { removeFolder, startTemporaryStack, temporaryFolder } from '../support/stack.js';
import { createBelfry } from './support/belfry.js';

const LOGIN = { username: 'belfry', password: 'made-up-password' };

let folder, stack, proxy, belfry;

function makeCertificate() {
  const [key, cert, both] = ['key', 'cert', 'both'].map((name) => join(folder, `${name}.pem`));
  const subject = ['-subj', '/CN=kafka', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const args = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert];
  execFileSync('openssl', [...args, ...subject], { stdio: 'pipe' });
  writeFileSync(both, readFileSync(key, 'utf8') + readFileSync(cert, 'utf8'));
  return { cert, both };
}

/** Puts basic auth in front of the shared registry. */
async function guardRegistry(target) {
  const expected = `Basic ${btoa(`${LOGIN.username}:${LOGIN.password}`)}`;
  const server = createServer((request, response) => {
    const { authorization, ...headers } = request.headers;
    if (authorization !== expected) return response.writeHead(401).end();
    const onward = forward(target + request.url, { method: request.method, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    request.pipe(onward);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

beforeAll(async () => {
  folder = await temporaryFolder();
  const { cert, both } = makeCertificate();
  const address = `127.0.0.1:${await freePort()}`;
  const loginModule = 'org.apache.kafka.common.security.plain.PlainLoginModule';
  stack = await startTemporaryStack({
    servers: ['kafka'],
    kafkaProperties: () => ({
      listeners: `SASL_SSL://${address}`,
      'advertised.listeners': `SASL_SSL://${address}`,
      'listener.security.protocol.map': 'SASL_SSL:SASL_SSL',
      'listener.name.sasl_ssl.sasl.enabled.mechanisms': 'PLAIN',
      'listener.name.sasl_ssl.plain.sasl.jaas.config': `${loginModule} required user_${LOGIN.username}="${LOGIN.password}";`,
      'ssl.keystore.type': 'PEM',
      'ssl.keystore.location': both,
    }),
  });
  proxy = await guardRegistry(inject('servers').SCHEMA_REGISTRY_URL);

  belfry = await createBelfry({
    BELFRY_PARTITIONS: '1',
    KAFKA_BROKERS: address,
    KAFKA_TLS_CA_FILE: cert,
    KAFKA_SASL_USERNAME: LOGIN.username,
    KAFKA_SASL_PASSWORD: LOGIN.password,
    SCHEMA_REGISTRY_URL: `http://127.0.0.1:${proxy.address().port}`,
    SCHEMA_REGISTRY_USERNAME: LOGIN.username,
    SCHEMA_REGISTRY_PASSWORD: LOGIN.password,
  });
});

afterAll(async () => {
  await belfry?.close();
  proxy?.close().closeAllConnections();
  await stack?.stop();
  await removeFolder(folder);
});

test('Belfry runs on a cluster with TLS and SASL, and a registry with basic auth', async () => {
  const process = await belfry.run();
  const to = '{"id":"ada","name":"Ada"}';
  const { stdout } = await belfry.command(['send', 'ping', '--to', to]).exited;
  expect((await belfry.finished(stdout.trim())).deliveries[0].status).toBe('sent');
  expect((await process.end()).stdout).not.toContain(LOGIN.password);
});

test.each([
  ['KAFKA_SASL_PASSWORD', /^Kafka refused Belfry .*authentication failed/i],
  ['SCHEMA_REGISTRY_PASSWORD', /^The schema registry refused the login/],
])('a wrong %s ends the start with the cause', async (setting, message) => {
  const { code, stderr } = await belfry.spawn(['router'], { [setting]: 'wrong' }).exited;
  expect(code).toBe(1);
  expect(stderr).toMatch(message);
});

test("a broker's certificate must be trusted", async () => {
  const process = belfry.spawn(['router'], { KAFKA_TLS_CA_FILE: '', KAFKA_TLS: 'true' });
  await process.printed(/Kafka is unavailable/);
  expect(process.stdout).toContain('self-signed certificate');
});
