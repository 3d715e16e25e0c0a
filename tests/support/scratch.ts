import { chmodSync, existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY = '/dev/shm';
const ROOM_NEEDED = 2 * 2 ** 30;

const newFolderIn = (parent = tmpdir()) => mkdtempSync(join(parent, 'cohortbid-test-'));

/** A new, empty folder. Where it can be, it is on a file system in memory, so that no commit waits for a drive. */
export const scratchFolder = () => newFolderIn(process.env.COHORTBID_TEST_SCRATCH);

/** A new, empty folder on a drive, for tests of how files are written, replaced and lost. */
export const diskFolder = () => newFolderIn(process.env.COHORTBID_TEST_DISK);

function hasRoomInMemory() {
  if (!existsSync(MEMORY)) return false;
  const { bavail, bsize } = statfsSync(MEMORY);
  return bavail * bsize > ROOM_NEEDED;
}

/** Gives one run of the tests a home for its folders, and returns a function that clears it away. */
export function setUpScratch() {
  const disk = newFolderIn();
  const scratch = hasRoomInMemory() ? newFolderIn(MEMORY) : disk;
  // Some tests work as another user.
  for (const folder of [disk, scratch]) chmodSync(folder, 0o711);
  process.env.COHORTBID_TEST_DISK = disk;
  process.env.COHORTBID_TEST_SCRATCH = scratch;
  // The command starts hundreds of times, and need be compiled only once.
  process.env.NODE_COMPILE_CACHE = join(scratch, 'compiled');
  return () => {
    try {
      for (const folder of [scratch, disk]) rmSync(folder, { recursive: true, force: true });
    } catch (error) {
      // Windows keeps a file that is still open, which is no fault of the app's.
      console.warn(`Some scratch files are left: ${error.message}`);
    }
  };
}
