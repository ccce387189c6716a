// A Python file may name its own encoding in a comment on one of its first two lines.
import { isUtf8 } from 'node:buffer';
import type { Report } from '../../core/diagnostic.js';
import { decodeText } from '../../core/text.js';
import { orUndefined } from '../../core/thrown.js';

const DECLARATION = /^(?:[^\r\n]*(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;
/** Python's names that the web's list of encodings lacks. */
const LABELS: Record<string, string> = { cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' };

/** A file that is valid UTF-8 is read as that, since a declaration often outlives the encoding. */
export function decodeSource(bytes: Buffer, file: string, report: Report): string | undefined {
  const name = isUtf8(bytes) ? undefined : DECLARATION.exec(bytes.toString('latin1', 0, 500))?.[1]?.toLowerCase();
  const decoder = name === undefined ? undefined : decoderOf(name);
  if (!decoder || decoder.encoding.startsWith('utf-')) return decodeText(bytes, file, report);
  // `decodeText` falls back to this encoding by itself, and knows it better than some releases of Node do.
  if (decoder.encoding === 'windows-1252')
    return decodeText(bytes, file, (found) => found.code === 'file-encoding' || report(found));
  return decodeText(Buffer.from(decoder.decode(bytes)), file, report);
}

function decoderOf(name: string): InstanceType<typeof TextDecoder> | undefined {
  const label = Object.hasOwn(LABELS, name) ? LABELS[name] : name.replaceAll('_', '-').replace(/^latin-/, 'latin');
  return orUndefined(() => new TextDecoder(label));
}
