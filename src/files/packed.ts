import { strToU8, Unzlib, zlibSync } from 'fflate';
import type { Scene } from '../scene/types';
import { InputError } from './errors';
import { parseJson } from './json';
import { megabytes } from './limits';
import { restoreScene } from './restore';

/** Deflate expands at most about a thousandfold, so a step of this size cannot pass a limit by much. */
const STEP_BYTES = 4096;

function damaged(): InputError {
  return new InputError('the scene in it is cut short or damaged');
}

function inflate(bytes: Uint8Array, limitBytes: number): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  // fflate does not check the stream's Adler-32, and one wrong letter in a link could pass for another number.
  let [a, b] = [1, 0];
  const stream = new Unzlib((chunk, final) => {
    size += chunk.length;
    if (size > limitBytes) throw new InputError(`it unpacks to more than the limit of ${megabytes(limitBytes)}`);
    for (let i = 0; i < chunk.length; i++) b = (b + (a = (a + chunk[i]) % 65521)) % 65521;
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let i = 0; i < bytes.length; i += STEP_BYTES) {
    stream.push(bytes.subarray(i, i + STEP_BYTES), i + STEP_BYTES >= bytes.length);
  }
  if (new DataView(bytes.slice(-4).buffer).getUint32(0) !== b * 65536 + a) throw damaged();
  return text;
}

/** A scene as links and pictures carry it: "1." (the packing's version), then zlib-compressed JSON in base64url. */
export function packScene(scene: Scene): string {
  let binary = '';
  for (const byte of zlibSync(strToU8(JSON.stringify(scene)))) binary += String.fromCharCode(byte);
  return `1.${btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function unpackScene(packed: string, limitBytes: number): Scene {
  const version = /^(\d{1,6})\./.exec(packed);
  if (!version || Number(version[1]) < 1) throw damaged();
  if (Number(version[1]) > 1) {
    throw new InputError(`version ${version[1]} is newer than this Triband reads (1); update Triband to open it`);
  }
  let json: string;
  try {
    const binary = atob(packed.slice(version[0].length).replaceAll('-', '+').replaceAll('_', '/'));
    json = inflate(
      new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i)),
      limitBytes,
    );
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return restoreScene(parseJson(json));
}
