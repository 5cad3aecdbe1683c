import { megabytes } from "@/packages/exchange/limits";

/** As the procedures take a file. One that is too large is refused here, before it is read or sent. */
export function readAsBase64(file: File, limit: number): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size === 0) return reject(new Error("The file is empty."));
    if (file.size > limit) return reject(new Error(`The file is larger than the limit of ${megabytes(limit)}.`));
    const reader = new FileReader();
    reader.onerror = () =>
      reject(new Error("The file could not be read. If it has changed or moved, choose it again."));
    reader.onload = () => resolve(String(reader.result).replace(/^.*?;base64,/, ""));
    reader.readAsDataURL(file);
  });
}
