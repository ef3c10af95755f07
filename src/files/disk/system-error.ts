const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'it is not a folder, or part of its path is not',
  EEXIST: 'a file of that name already exists',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows (ulimit -f)',
  EBUSY: 'another program has it open, or it is mounted',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Describes the cause of an error in plain words, without the file's path. */
export function reasonOf(error: unknown): string {
  return REASONS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Like `reasonOf`, but prefixes the path if the error has one. Use it when the message names no file itself. */
export function describeError(error: unknown): string {
  const path = (error as NodeJS.ErrnoException | null)?.path;
  return path === undefined ? reasonOf(error) : `${path}: ${reasonOf(error)}`;
}
