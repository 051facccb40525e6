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

/** fflate does not tell where a file starts. The others are stepped over, since one may be an embedded archive. */
function packedBytes(archive: Uint8Array, { name, size }: UnzipFileInfo): Uint8Array {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.byteLength);
  const sizes = new Map(entriesOf(archive).map((entry) => [entry.name, entry.size]));
  for (let at = 0; at >= 0; at = archive.indexOf(HEADER.signature & 0xff, at + 1)) {
    if (view.getUint32(at, true) !== HEADER.signature) continue;
    const nameEnd = at + HEADER.length + view.getUint16(at + HEADER.nameLength, true);
    const found = strFromU8(archive.subarray(at + HEADER.length, nameEnd));
    const start = nameEnd + view.getUint16(at + HEADER.extraLength, true);
    if (found === name) return archive.subarray(start, start + size);
    at = start + (sizes.get(found) ?? 0) - 1;
  }
  throw new Error(`The archive lists ${name}, and does not hold it.`);
}

/** In pieces. Throws if the archive is damaged. `unzipSync` would work through a file that understates its size. */
export function* unpackEntry(archive: Uint8Array, entry: UnzipFileInfo): Iterable<Uint8Array> {
  const packed = packedBytes(archive, entry);
  if (![STORED, DEFLATED].includes(entry.compression)) throw new Error(`${entry.name} is packed in an unknown way.`);
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => pieces.push(piece));
  let size = 0;
  for (let at = 0; at < packed.length && size <= entry.originalSize; at += SLICE) {
    const slice = packed.subarray(at, at + SLICE);
    if (entry.compression === STORED) pieces.push(slice);
    else inflate.push(slice, at + SLICE >= packed.length);
    for (const piece of pieces.splice(0)) {
      size += piece.length;
      if (piece.length > 0 && size <= entry.originalSize) yield piece;
    }
  }
  if (size !== entry.originalSize) throw new Error(`${entry.name} has another size than it declares.`);
}
