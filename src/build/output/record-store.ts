import { join } from 'node:path';
import { attempt, type Disk } from '../../host/disk.js';
import type { AtomicWriter } from './atomic-writer.js';
import { Lock } from './lock.js';
import {
  formatRecord,
  OLD_RECORD_FILE,
  parseRecord,
  readRecordTexts,
  RECORD_FILE,
  RECORD_FOLDER,
  type OutputRecord,
  type RecordTexts,
} from './record.js';

const IGNORE_FILE = '.npmignore';

/** An output folder's record on the disk, with the lock that builds take to change it. */
export class RecordStore {
  readonly record: OutputRecord;
  private texts: RecordTexts;
  private readonly folder: string;

  constructor(
    private readonly outDir: string,
    private readonly disk: Disk,
  ) {
    this.folder = join(outDir, RECORD_FOLDER);
    this.texts = readRecordTexts(outDir, disk);
    this.record = parseRecord(this.texts, outDir);
  }

  get isSaved(): boolean {
    return this.holds(formatRecord(this.record, this.outDir));
  }

  /** Whether another build has changed the record since it was read. */
  get isOutdated(): boolean {
    return readRecordTexts(this.outDir, this.disk).some((text, index) => text !== this.texts[index]);
  }

  whileLocked<Result>(change: (lock: Lock) => Result): Result {
    const { disk, folder } = this;
    const lock = new Lock(join(folder, 'lock'), disk);
    lock.take(() => disk.makeFolder(folder));
    try {
      return change(lock);
    } finally {
      lock.release();
      attempt(() => disk.removeEmptyFolder(folder));
    }
  }

  save(writer: AtomicWriter): void {
    const { disk, outDir } = this;
    const text = formatRecord(this.record, outDir);
    if (this.holds(text)) return;
    const [ignoreFile, file] = [join(this.folder, IGNORE_FILE), join(outDir, RECORD_FILE)];
    if (text) {
      if (!disk.stat(ignoreFile)) writer.write(ignoreFile, [Buffer.from('*\n')]);
      writer.write(file, [Buffer.from(text)]);
    } else for (const path of [file, ignoreFile]) disk.remove(path);
    if (this.texts[0]) disk.remove(join(outDir, OLD_RECORD_FILE));
    this.texts = ['', text];
  }

  private holds(text: string): boolean {
    return this.texts[0] === '' && this.texts[1] === text;
  }
}
