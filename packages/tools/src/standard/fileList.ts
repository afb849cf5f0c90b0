import { isEqual, isFile } from "@reliant/core/values";

type FileListClass = { readonly name: string; readonly prototype?: object };

/** Only a browser can make a real one. Elsewhere the class is a stand-in, which `instanceof` is all that asks about. */
function newFileList(type: FileListClass, files: readonly File[]): object {
  if (typeof DataTransfer === "function") {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    if (Object.getPrototypeOf(transfer.files) === type.prototype) return transfer.files;
  }
  return Object.defineProperties(Object.assign(Object.create(type.prototype ?? null), files), {
    length: { value: files.length },
    item: { value: (index: number) => files[index] ?? null },
    [Symbol.iterator]: { value: () => files.values() },
  });
}

/**
 * Makes the function that turns a list of files into a `FileList`, and leaves any other value as it is. The same files
 * give the same list, since the answer of an async schema stands only while its input is equal.
 */
export function fileListMaker(type: FileListClass): (value: unknown) => unknown {
  const byFirstFile = new WeakMap<object, { files: File[]; list: object }[]>();
  return (value) => {
    if (!Array.isArray(value) || !value.every(isFile)) return value;
    const first = value[0] ?? type;
    const known = byFirstFile.get(first) ?? byFirstFile.set(first, []).get(first)!;
    let made = known.find(({ files }) => isEqual(files, value));
    if (!made) known.push((made = { files: [...value], list: newFileList(type, [...value]) }));
    return made.list;
  };
}
