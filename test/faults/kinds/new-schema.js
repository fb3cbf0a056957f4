import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import avro from 'avsc';

const EVENT_SCHEMA = JSON.parse(
  readFileSync(new URL('../../../schemas/events.avsc', import.meta.url), 'utf8'),
);

export function frame(schemaId, body) {
  const header = Buffer.alloc(5);
  header.writeInt32BE(schemaId, 1);
  return Buffer.concat([header, body]);
}

/** An event in a schema that no router has met, so that reading it needs the registry. */
export async function eventInNewSchema(rig) {
  const name = `added_${randomUUID().replaceAll('-', '')}`;
  const fields = [...EVENT_SCHEMA.fields, { name, type: 'int', default: 0 }];
  const schema = { ...EVENT_SCHEMA, fields };

  const { id: schemaId } = await rig.waitFor('the registry takes a schema', async () => {
    const response = await fetch(
      `${rig.servers.env.SCHEMA_REGISTRY_URL}/subjects/${name}/versions`,
      {
        method: 'POST',
        headers: { 'content-type': 'application/vnd.schemaregistry.v1+json' },
        body: JSON.stringify({ schema: JSON.stringify(schema) }),
      },
    );
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  });

  const [event] = rig.stream.singles(1);
  const { id, type, params, to } = event.body;
  const record = { id, type, params: JSON.stringify(params), to: to.map((each) => ({ id: each })) };
  event.record.value = frame(schemaId, avro.Type.forSchema(schema).toBuffer(record));
  return event;
}
