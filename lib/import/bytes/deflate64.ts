// Deflate64, with which Windows packs large files. Node's zlib cannot unpack it.
import { bytesAt, CHUNK_BYTES } from "./input";

/** The unpacked bytes of the member that begins at `offset` in a ZIP of `size` bytes. */
export async function* inflate64(path: string, size: number, offset: number): AsyncGenerator<Buffer> {
  const { Reader, ZipReader } = await import("@zip.js/zip.js/lib/zip-core-native.js");
  class DiskReader extends Reader<string> {
    override size = size;
    override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
      return new Uint8Array(await bytesAt(path, start, Math.max(0, Math.min(length, size - start))));
    }
  }
  const entries = await new ZipReader(new DiskReader(path), { useWebWorkers: false }).getEntries();
  const entry = entries.find((each) => each.offset === offset);
  if (!entry || entry.directory) throw new Error("its list of files is wrong");
  let fail: (error: unknown) => void = () => undefined;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => void (fail = (error) => controller.error(error)),
  });
  // The stream ends only once the library has said that all went well.
  entry
    .getData(writable, { preventClose: true })
    .then(() => writable.close())
    .catch(fail);
  for await (const chunk of readable as unknown as AsyncIterable<Uint8Array>) {
    for (let start = 0; start < chunk.length; start += CHUNK_BYTES)
      yield Buffer.from(chunk.subarray(start, start + CHUNK_BYTES));
  }
}
