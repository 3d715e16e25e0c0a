import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

let hashToHex = (text: string): string => bytesToHex(sha256(utf8ToBytes(text)));

/** The core cannot import Node, whose own SHA-256 is several times as fast, so a program that has it hands it in. */
export function useNativeSha256(native: (text: string) => string): void {
  hashToHex = native;
}

/** Of the text's UTF-8. */
export function sha256Hex(text: string): string {
  return hashToHex(text);
}
