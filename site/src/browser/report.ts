// Opens a sealed report with the key in the link's fragment. `reports/seal.ts` has the format.

const NONCE_BYTES = 12;

async function unseal(sealed: string, hexKey: string): Promise<string> {
  const bytes = Uint8Array.from(atob(sealed), (character) => character.charCodeAt(0));
  const raw = Uint8Array.from(hexKey.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const key = await crypto.subtle.importKey("raw", raw, "AES-GCM", false, ["decrypt"]);
  const cipher = { name: "AES-GCM", iv: bytes.slice(0, NONCE_BYTES) };
  const zipped = await crypto.subtle.decrypt(cipher, key, bytes.slice(NONCE_BYTES));
  return new Response(
    new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).text();
}

export async function openReport(holder: HTMLElement): Promise<void> {
  addEventListener("hashchange", () => location.reload());
  const notice = holder.querySelector("p");
  try {
    holder.innerHTML = await unseal(holder.dataset.sealed ?? "", location.hash.slice(1));
  } catch {
    if (!notice) return;
    notice.textContent = isSecureContext
      ? "This link does not open this report. Use the whole link that you were sent, including the part after #."
      : "A browser opens reports only over https. Change http to https in the address.";
  }
}
