declare module 'kafkajs-snappy' {
  export default function codec(): { decompress(compressed: Buffer): Promise<Buffer> };
}
