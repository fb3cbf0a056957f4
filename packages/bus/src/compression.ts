import kafkajs from 'kafkajs';

type Decompress = (compressed: Buffer) => Promise<Buffer>;

const { CompressionCodecs, CompressionTypes } = kafkajs;

async function snappy(compressed: Buffer): Promise<Buffer> {
  const { default: codec } = await import('kafkajs-snappy');
  return codec().decompress(compressed);
}

async function lz4(compressed: Buffer): Promise<Buffer> {
  const { decompressFrame } = await import('lz4-napi');
  return decompressFrame(compressed);
}

async function zstd(compressed: Buffer): Promise<Buffer> {
  const { decompress } = await import('fzstd');
  const bytes = decompress(compressed);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** kafkajs knows only gzip, and one batch in any other codec would stop a consumer for good. */
export function registerCodecs(): void {
  const readOnly = (decompress: Decompress) => () => ({ decompress });
  CompressionCodecs[CompressionTypes.Snappy] = readOnly(snappy);
  CompressionCodecs[CompressionTypes.LZ4] = readOnly(lz4);
  CompressionCodecs[CompressionTypes.ZSTD] = readOnly(zstd);
}
