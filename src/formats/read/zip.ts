/** The files in a ZIP archive. One is unpacked only when it is asked for, and never past the size that it declares. */
import { Inflate, strFromU8, type UnzipFileInfo, unzipSync } from "fflate";

/** The bytes that are unpacked in one go. They can grow a thousandfold. */
const SLICE = 2 ** 14;
const [STORED, DEFLATED] = [0, 8];
/** A file's own header: its first four bytes, where the lengths of its name and its extra field stand, and its length. */
const HEADER = { signature: 0x04034b50, nameLength: 26, extraLength: 28, length: 30 };

export function entriesOf(archive: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(archive, {
    filter(entry) {
      entries.push(entry);
      return false;
    },
  });
  return entries;
}

function packedBytes(archive: Uint8Array, { name, size }: UnzipFileInfo): Uint8Array {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.byteLength);
  for (let at = 0; at >= 0; at = archive.indexOf(HEADER.signature & 0xff, at + 1)) {
    if (view.getUint32(at, true) !== HEADER.signature) continue;
    const nameEnd = at + HEADER.length + view.getUint16(at + HEADER.nameLength, true);
    if (strFromU8(archive.subarray(at + HEADER.length, nameEnd)) !== name) continue;
    const start = nameEnd + view.getUint16(at + HEADER.extraLength, true);
    return archive.subarray(start, start + size);
  }
  throw new Error(`The archive lists ${name}, and does not hold it.`);
}

/** Throws if the archive is damaged. `unzipSync` would work through all of a file that understates its size. */
export function unpackEntry(archive: Uint8Array, entry: UnzipFileInfo): Uint8Array {
  const packed = packedBytes(archive, entry);
  if (entry.compression === STORED) return packed;
  if (entry.compression !== DEFLATED) throw new Error(`${entry.name} is packed in an unknown way.`);
  const file = new Uint8Array(entry.originalSize);
  let filled = 0;
  const inflate = new Inflate((part) => {
    // This throws once the file is full.
    file.set(part, filled);
    filled += part.length;
  });
  for (let at = 0; at < packed.length; at += SLICE)
    inflate.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  return file.subarray(0, filled);
}
