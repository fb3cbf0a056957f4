import avro from 'avsc';

async function askRegistry({ env, namespace }, path, schema) {
  const response = await fetch(`${env.SCHEMA_REGISTRY_URL}/subjects/${namespace}.${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/vnd.schemaregistry.v1+json' },
    body: JSON.stringify({ schema: JSON.stringify(schema) }),
  });
  if (!response.ok) throw new Error(`The registry answered: ${await response.text()}`);
  return (await response.json()).id;
}

export function findSchemaId(belfry, topic, schema) {
  return askRegistry(belfry, `${topic}-value`, schema);
}

export function registerSchema(belfry, topic, schema) {
  return askRegistry(belfry, `${topic}-value/versions`, schema);
}

export function frame(id, body) {
  const header = Buffer.alloc(5);
  header.writeInt32BE(id, 1);
  return Buffer.concat([header, Buffer.from(body)]);
}

export function encode(id, schema, record) {
  return frame(id, avro.Type.forSchema(schema).toBuffer(record));
}
