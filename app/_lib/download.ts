function save(fileName: string, content: Blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const download = (name: string, extension: string, content: Blob) =>
  save(`${name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "")}.${extension}`, content);

export const downloadJson = (name: string, text: string) =>
  download(name, "json", new Blob([text], { type: "application/json" }));

/** A file that the server made, and named. */
export function downloadSent({ name, mediaType, base64 }: { name: string; mediaType: string; base64: string }) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
  save(name, new Blob([bytes], { type: mediaType }));
}
